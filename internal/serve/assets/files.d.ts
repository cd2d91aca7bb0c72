// The types of files.js, for the scripts that import it.

export type Gathered = { path: string; file: File }[];
export function dropped(transfer: DataTransfer): Promise<Gathered>;
export function picked(input: HTMLInputElement): Gathered;
