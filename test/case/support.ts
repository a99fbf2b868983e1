import { openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { channelFiles, header } from '../support/foamdict'

/** The example case in memory. */
export const channelIn = (release?, changes?, options?) =>
  openCase('/case', { release, host: memoryHost(channelFiles(changes), { cwd: '/case' }), ...options })

/** A case of nothing but a controlDict, in memory. */
export const bareCase = (release) =>
  openCase('/case', {
    release,
    host: memoryHost({ 'system/controlDict': header('controlDict') }, { cwd: '/case' }),
  })
