// The page starts two workers from this one script, so that the assembler is downloaded once. Its name says which it is.

import { expose } from "comlink";
import { LanguageService } from "./language-service.ts";
import { MachineService } from "./machine-service.ts";

expose(self.name === "language" ? new LanguageService() : new MachineService());
