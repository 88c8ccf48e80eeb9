import "./panels/theme.css";
import "./panels/parts/parts.css";
import { render } from "preact";
import { App } from "./panels/app";
import { createPage, PageContext } from "./state/page";
import { createScriptApi } from "./state/script-api";
import { connectServer } from "./state/server";

const page = createPage(connectServer(location.href));
window.codecity = createScriptApi(page);

render(
  <PageContext.Provider value={page}>
    <App />
  </PageContext.Provider>,
  document.getElementById("app") ?? document.body,
);
