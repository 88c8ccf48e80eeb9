import "./panels/theme.css";
import "./panels/parts/parts.css";
import { render } from "preact";
import { App } from "./panels/app";
import { createPage, PageContext } from "./state/page";
import { createScriptApi } from "./state/script-api";
import type { Server } from "./state/server";

/** Shows the page, whatever its data comes from. */
export function start(server: Server): void {
  const page = createPage(server);
  window.codecity = createScriptApi(page);
  render(
    <PageContext.Provider value={page}>
      <App />
    </PageContext.Provider>,
    document.getElementById("app") ?? document.body,
  );
}
