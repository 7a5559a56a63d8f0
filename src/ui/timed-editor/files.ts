import { writeUppaal } from "../../formats/uppaal/write.ts";
import { download } from "../files/actions.ts";
import { currentNetwork } from "../timed/store.ts";
import { laidOutForUppaal } from "./uppaal-layout.ts";

export { FIRST_NETWORK } from "./network-edits.ts";

export function saveForUppaal(): void {
  download(currentNetwork(), "xml", writeUppaal(laidOutForUppaal(currentNetwork())));
}
