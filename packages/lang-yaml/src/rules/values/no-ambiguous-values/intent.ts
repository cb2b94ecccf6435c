/** What the place of a scalar says about the type that its author meant. */
import { type DocumentNode, type ScalarNode, valueAt, type YamlNode } from "../../../syntax/ast.js";

const VERSION_KEY =
  /version|^(?:ver|tag|release|python|py|go|golang|ruby|rvm|php|perl|node|node_js|java|jdk|elixir|otp|julia|dotnet|k8s|kubernetes|alpine|ubuntu)$/i;
const QUANTITY_KEY = /price|amount|cost|fee|total|rate|ratio|weight|factor|scale|score|hours|value/i;
const PERMISSIONS_KEY = /mode|mask|perm/i;
const PLAY_KEYS = ["hosts", "import_playbook", "ansible.builtin.import_playbook"];

export function isKey(node: ScalarNode): boolean {
  return node.parent.type === "pair" && node.parent.key === node;
}

/** Whether a number such as `3.10` is a version, whose last zero counts. `1.50` is more often a price. */
export function isVersionWithLastZero(node: ScalarNode): boolean {
  if (!/^\d+\.[1-9]\d*0$/.test(node.text)) return false;
  const key = keyAbove(node);
  return VERSION_KEY.test(key) || (/^[1-9]\.10$/.test(node.text) && !QUANTITY_KEY.test(key));
}

/** Tools that take `mode: 0644` read it as octal. */
export function isFileMode(node: ScalarNode): boolean {
  return /^0o?[0-7]{2,4}$/.test(node.text) && PERMISSIONS_KEY.test(keyAbove(node));
}

/** Such a file has one reader, to which `yes` and `off` are text. */
export function isForGitHubActions(filePath: string): boolean {
  return /(?:^|[\\/])\.github[\\/](?:workflows|actions)[\\/]/.test(filePath);
}

export function isPlaybook({ value }: DocumentNode): boolean {
  return value.type === "sequence" && value.items.some((play) => PLAY_KEYS.some((key) => valueAt(play, key)));
}

/** The key whose value is the scalar, or a sequence that holds it. */
function keyAbove(scalar: ScalarNode): string {
  const holder: YamlNode = scalar.parent.type === "sequence" ? scalar.parent.parent : scalar.parent;
  return holder.type === "pair" && holder.key.type === "scalar" ? holder.key.text : "";
}
