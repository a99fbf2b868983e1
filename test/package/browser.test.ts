import { execSync } from 'node:child_process'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { channelFiles, ROOT } from '../support/foamdict'
import { describeWith } from '../support/programs'

const PAGE = `
  import { evaluateFile, memoryHost, readMesh } from 'foamdict'
  import { checkCase, openCase } from 'foamdict/case'
  import { createLanguageService } from 'foamdict/language-service'

  globalThis.run = (files) => {
    const host = memoryHost(files, { cwd: '/case' })
    const foamCase = openCase('/case', { host })
    foamCase.control.set({ endTime: 7 })
    foamCase.save()
    const service = createLanguageService({ host })
    service.update('file:///case/system/controlDict', 'startFrom lat')
    return {
      k: evaluateFile('0/k', { host }).get('internalField'),
      endTime: evaluateFile('system/controlDict', { host }).get('writeInterval'),
      cells: readMesh('/case', { host }).cellCount,
      codes: checkCase('/case', { host }).map(({ code }) => code),
      labels: service.completion('file:///case/system/controlDict', { line: 0, character: 13 }).map(({ label }) => label),
    }
  }`

describeWith('chromium', 'in Chromium', () => {
  test('the three entry points evaluate, check and complete a case in memory', async () => {
    const { outputFiles } = await build({
      stdin: { contents: PAGE, resolveDir: ROOT },
      bundle: true,
      platform: 'browser',
      write: false,
    })
    const browser = await chromium.launch({
      executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.addScriptTag({ content: outputFiles[0].text })
    const files = channelFiles({ '0/U': (text) => text.replace('noSlip', 'noSlp') })
    expect(await page.evaluate((given) => globalThis.run(given), files)).toEqual({
      k: ['uniform', expect.closeTo(0.015, 12)],
      endTime: 7,
      cells: 160,
      codes: ['unknown-type'],
      labels: ['firstTime', 'startTime', 'latestTime'],
    })
  })
})
