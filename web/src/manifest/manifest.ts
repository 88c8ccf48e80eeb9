export interface Manifest {
  formatVersion: number;
  name: string;
  repositories: ManifestRepository[];
  authors: Author[];
  files: ManifestFile[];
  skipped: SkippedItem[];
  warnings: ScanWarning[];
}
export interface ManifestRepository {
  path: string;
  head?: string;
  branch?: string;
  history: "complete" | "shallow" | "partial" | "none";
}
export interface Author {
  name: string;
}
export interface ManifestFile {
  path: string;
  bytes: number;
  lines?: number;
  binary: boolean;
  language?: string;
  generated?: boolean;
  vendored?: boolean;
  status?: "committed" | "edited" | "new";
  created?: string;
  modified?: string;
  commits?: number;
  authors?: FileAuthor[];
}
export interface FileAuthor {
  author: number;
  commits: number;
}
export interface SkippedItem {
  path: string;
  reason: "symlink" | "special" | "unreadable";
}
export interface ScanWarning {
  code: string;
  path?: string;
  message: string;
}
