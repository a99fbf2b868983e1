// dynamicMeshDict, part by part.
import type { Checker } from '../checker'
import { inspect } from '../inspect'
import { motionOf, type MotionPart } from '../../case/motion'
import { openKind, type ReadFile } from './files'

/** What the rules for a moving mesh are shown. */
export interface MotionSubjects {
  motionPart: ReadFile & MotionPart
}

/** Visits what a region's dynamicMeshDict selects. */
export function visitMotion(checker: Checker): void {
  const own = checker.layout.first(['constant/dynamicMeshDict']) && openKind(checker, 'dynamicMeshDict')
  if (!own) return
  for (const part of motionOf(own.file.dictionary, checker.catalogue).parts)
    inspect(checker, 'motionPart', { ...own, ...part })
}
