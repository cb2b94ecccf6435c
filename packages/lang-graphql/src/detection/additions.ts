import { piecesAmong, TYPE_DEFINITION } from "./pieces.js";
import { CODE_FILE, SDL_FILE, type Repository } from "./repository.js";
import { filesOfPackage } from "./schema-files.js";

const TEMPLATE = /`(?:\\[^]|[^`\\])*`/g;
/** The tag of a docblock, and the declaration after it, which names the field if the tag does not. */
const RELAY_RESOLVER = /@(?:RelayResolver|relayField|relayType)\b[^]*?\*\/\s*.*/g;

/**
 * The words of all that a package may add to a schema: definitions in any template, SDL files that are no schema of
 * their own, and Relay's resolvers. This reads all of the package's code, so it is asked only about an unknown name.
 */
export function wordsAddedIn(repository: Repository, home: string, schema: readonly string[]): string[] {
  return repository.memo(`additions:${JSON.stringify([home, schema])}`, (repository) => {
    const files = filesOfPackage(repository, home).filter((file) => !schema.includes(file));
    const sdl = files.filter((file) => SDL_FILE.test(file));
    const code = files.filter((file) => CODE_FILE.test(file)).map((file) => repository.read(file));
    const texts = [
      ...piecesAmong(repository, sdl).flatMap(({ file, isRoot }) => (isRoot ? [] : repository.read(file))),
      ...code.flatMap((text) => text.match(TEMPLATE) ?? []).filter((text) => TYPE_DEFINITION.test(text.slice(1))),
      ...code.flatMap((text) => text.match(RELAY_RESOLVER) ?? []),
    ];
    return [...new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []))];
  });
}
