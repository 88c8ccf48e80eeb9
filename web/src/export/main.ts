import { start } from "../start";
import { connectFile } from "./file-server";
import "./opening.css";

document.getElementById("opening")?.remove();
start(connectFile());
