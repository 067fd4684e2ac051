export { type BitmapSettings, bitmapPixels, DEFAULT_BITMAP } from "./devices/bitmap.ts";
export { labDigits } from "./devices/lab-sim.ts";
export { isMisuse } from "./exceptions.ts";
export { type Fault, faultStatus, refusedAccess, type ServiceProblem } from "./fault.ts";
export type {
  FileChange,
  FileError,
  FileInfo,
  FileTarget,
  FolderEntry,
  Host,
  InputMode,
  Note,
  OpenMode,
  Stream,
} from "./host.ts";
export { FileType, TYPE_SHIFT } from "./host.ts";
export { Journal, type JournalHost } from "./hosts/journal.ts";
export { MemoryHost, type MemoryHostOptions } from "./hosts/memory-host.ts";
export { decodeText as decodeGuestText, narrowToLatin1 } from "./io/encoding.ts";
export { linuxSyscallNames } from "./linux/numbers.ts";
export { Signal, signalName } from "./linux/signal-names.ts";
export type { AddressSpace } from "./loader/address-space.ts";
export { Machine, type MachineState } from "./machine.ts";
export { formatJava } from "./numbers/format.ts";
export type { ExceptionEvent, MachineObserver } from "./observer.ts";
export type {
  DeviceRules,
  ExceptionRules,
  Limits,
  MachineOptions,
  MemoryMap,
  ProcessRules,
  Range,
  ServiceRules,
  Staging,
} from "./options.ts";
export { DEFAULT_MEMORY_LIMIT } from "./options.ts";
export { DIALOG_CANCEL } from "./services/questions.ts";
export type { ServiceInfo } from "./services/service.ts";
export { FIRST_EXTENDED_SERVICE, SERVICES } from "./services/table.ts";
export { type Ending, exitStatus, isEnding, type LimitReached, type Stop, type Suspension } from "./stop.ts";
