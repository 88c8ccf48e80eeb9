import { layOutDistricts } from "./districts";
import type { Layout, LayoutRequest } from "./layout";
import { layOutStreets } from "./streets";

export function layOut(request: LayoutRequest): Layout {
  return request.kind === "streets" ? layOutStreets(request) : layOutDistricts(request);
}
