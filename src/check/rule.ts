// What a rule is, and what it can look at.
import type { Checker } from './checker'
import type { BlockMeshSubjects } from './subjects/block-mesh'
import type { ControlSubjects } from './subjects/control'
import type { FieldSubjects } from './subjects/fields'
import type { FileSubjects } from './subjects/files'
import type { MotionSubjects } from './subjects/motion'
import type { ObjectSubjects } from './subjects/objects'
import type { PhysicsSubjects } from './subjects/physics'
import type { SchemeSubjects } from './subjects/schemes'
import type { ShadowedSubjects } from './subjects/shadowed'
import type { SetSubjects } from './subjects/sets'
import type { SnappySubjects } from './subjects/snappy'
import type { SolutionSubjects } from './subjects/solution'
import type { ThermoSubjects } from './subjects/thermo'

/** The parts of a case that rules are shown, by kind. */
export interface Subjects
  extends
    FileSubjects,
    ControlSubjects,
    SchemeSubjects,
    SolutionSubjects,
    PhysicsSubjects,
    FieldSubjects,
    ObjectSubjects,
    ShadowedSubjects,
    ThermoSubjects,
    MotionSubjects,
    SnappySubjects,
    SetSubjects,
    BlockMeshSubjects {}

/** A method for each kind of subject that the rule looks at. It reports through the checker. */
export type Rule = {
  readonly [Kind in keyof Subjects]?: (subject: Subjects[Kind], checker: Checker) => void
}
