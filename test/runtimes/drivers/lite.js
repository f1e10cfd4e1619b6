import * as entry from "pico-argv/spec/lite";
import { showDeclared } from "./declared.js";

showDeclared(entry);
