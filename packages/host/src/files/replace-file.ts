import fs from "node:fs";
import path from "node:path";
import { pause } from "./pause.js";

const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];
const LONGEST_WAIT_MS = 640;

/**
 * Replaces a file's bytes so that a kill or a full disk leaves the old ones or the new ones. It keeps the mode, the
 * owner where that is allowed, and links. `beforeReplacing` runs at the last moment, and may throw to call it off.
 */
export function replaceFile(filePath: string, bytes: Buffer | string, beforeReplacing?: () => void): void {
  const stats = fs.statSync(filePath, { throwIfNoEntry: false });
  const target = stats ? fs.realpathSync(filePath) : filePath;
  if (stats) fs.accessSync(target, fs.constants.W_OK);

  const draft = path.join(path.dirname(target), `.polyglint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeDraft(draft, bytes, stats);
    beforeReplacing?.();
    if (stats && stats.nlink > 1) overwrite(target, Buffer.from(bytes), stats.size);
    else rename(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** On Windows a rename fails while a virus scanner or an indexer has either file open, which is never for long. */
function rename(draft: string, target: string): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return fs.renameSync(draft, target);
    } catch (error) {
      if (waitMs > LONGEST_WAIT_MS || !HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      pause(waitMs);
    }
  }
}

function writeDraft(draft: string, bytes: Buffer | string, like: fs.Stats | undefined): void {
  const descriptor = fs.openSync(draft, "wx", like ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (like) copyOwnerAndMode(descriptor, like);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. It is then the user's own, as after saving it in an editor.
  }
  fs.fchmodSync(descriptor, mode);
}

/**
 * A rename would cut the file's other hard links off, so it is written in place. The disk space is reserved before any
 * old byte changes, and if a kill lands in the write itself, the draft beside it still has the whole new text.
 */
function overwrite(target: string, bytes: Buffer, oldSize: number): void {
  const descriptor = fs.openSync(target, "r+");
  const write = (from: number, to: number): void => {
    for (let at = from; at < to;) at += fs.writeSync(descriptor, bytes, at, to - at, at);
  };
  try {
    try {
      write(oldSize, bytes.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, oldSize);
      throw error;
    }
    write(0, Math.min(oldSize, bytes.length));
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}
