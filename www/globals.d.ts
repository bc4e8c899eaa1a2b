// What wasm-bindgen's scripts define in a worker.
declare const wasm_bindgen: { initSync(options: { module: WebAssembly.Module }): unknown };

// From English to the reader's language, unless that is English.
declare var turncoatWords: Map<string, string> | undefined;

declare var turncoatCode: (name: string) => Promise<ArrayBuffer>;

declare var turncoatFiles: (source: never) => Promise<[string, File][]>;

declare var turncoatPersisted: () => Promise<boolean>;
declare var turncoatPersist: () => Promise<boolean>;

type EditorOptions = { parent: never; label: string; onChange(text: string): void; onRun(): void };
declare var turncoatEditor: (options: EditorOptions) => Promise<unknown>;

// What the build tells the service worker.
declare const RELEASE: string;
declare const FILES: string[];
