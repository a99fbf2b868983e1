import { FoamError, foamError } from '../diagnostics/error'

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on file size',
  EROFS: 'the file system is read-only',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GiB',
}

/** Runs a file operation, and words the system's refusal as a `FoamError` about the file. */
export function guarded<T>(verb: 'read' | 'write', path: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (error instanceof FoamError || !(code?.startsWith('E') ?? false)) throw error
    const kind = verb === 'read' ? 'unreadable-file' : 'unwritable-file'
    throw foamError(kind, `Cannot ${verb} the file: ${CAUSES[code!] ?? message}.`, path)
  }
}
