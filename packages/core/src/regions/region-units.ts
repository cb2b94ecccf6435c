import path from "node:path";
import type { Range } from "../contracts/positions.js";
import type { Region } from "../contracts/region.js";
import { mayEmbed, type ParsedUnit, parseUnit } from "../parse/parse-unit.js";
import { type Unit, withHosts } from "../parse/unit.js";
import { overlapping, toHostRange } from "./spans.js";

/** The regions of a text that some language takes, each with its virtual path and config. */
export function regionUnits({ unit: host, language, sourceCode, context }: ParsedUnit): Unit[] {
  const regions = language.embedded?.(sourceCode, context) ?? [];
  if (regions.length === 0) return [];

  const { configs, project, selection } = host;
  const hostPaths = withHosts(host).map(({ filePath }) => filePath);
  const groups = new Map<string | undefined, Region[]>();
  const found = new Map<string, Region[]>();
  const regionsInFile = (name: string): readonly Region[] => {
    if (host.embedding) return host.embedding.regionsInFile(name);
    if (!found.has(name)) found.set(name, regionsAmong(units, name));
    return found.get(name)!;
  };

  const unitOf = new Map<Region, Unit>();
  const units: Unit[] = regions.flatMap((region, index) => {
    const peers = (region.group !== undefined && groups.get(region.group)) || [];
    peers.push(region);
    groups.set(region.group, peers);

    const name = `${index}${region.extension}`;
    const filePath = path.join(host.filePath, name);
    const config = configs.configFor(filePath, ...hostPaths);
    const guest = region.language ? config.registry.language(region.language) : config.registry.languageTaking(name);
    if (!guest) return [];

    const embedding = {
      region,
      peers,
      regionsInFile,
      parsePeer: (peer: Region) => parseAs(guest.name, unitOf.get(peer)),
      lineInFile: (offset: number) => sourceCode.getLineInFile({ range: toHostRange(region, [offset, offset]) }),
      hostPath: hostPaths.at(-1)!,
      holes: holesOf(region, host.embedding?.holes ?? []),
    };
    const unit = {
      text: region.text,
      hasBOM: false,
      filePath,
      language: guest,
      config,
      configs,
      project,
      selection,
      host,
      stopwatch: host.stopwatch,
      onPromise: host.onPromise,
      embedding,
    };
    unitOf.set(region, unit);
    return unit;
  });
  return units;
}

function parseAs(language: string, unit: Unit | undefined): ParsedUnit | undefined {
  const parsed = unit?.language.name === language ? parseUnit(unit) : undefined;
  return parsed && "sourceCode" in parsed ? parsed : undefined;
}

function holesOf({ spans }: Region, hostHoles: readonly Range[]): Range[] {
  if (hostHoles.length === 0) return spans.filter(({ kind }) => kind === "hole").map(({ range }) => range);
  return spans.flatMap(({ kind, range, hostRange }): Range[] => {
    if (kind === "hole") return [range];
    if (kind === "frame") return [];
    const inherited = overlapping(hostHoles, hostRange);
    if (kind === "escape") return inherited.length > 0 ? [range] : [];
    const shift = range[0] - hostRange[0];
    return inherited.map(([start, end]) => [Math.max(start + shift, range[0]), Math.min(end + shift, range[1])]);
  });
}

/** The regions of one language in a text, at any depth. A nested region's spans map to the region around it. */
export function findRegions(unit: Unit, language: string): Region[] {
  if (!mayEmbed(unit, (name) => name === language)) return [];
  const parsed = parseUnit(unit);
  if (!("sourceCode" in parsed)) return [];
  return regionsAmong(regionUnits(parsed), language);
}

function regionsAmong(guests: readonly Unit[], language: string): Region[] {
  return guests.flatMap((guest) =>
    guest.language.name === language ? guest.embedding!.region : findRegions(guest, language),
  );
}
