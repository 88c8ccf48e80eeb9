import { start } from "./start";
import { connectServer } from "./state/server";

start(connectServer(location.href));
