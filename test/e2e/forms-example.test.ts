import { expect, it } from 'vitest';
import { runFormsDemo } from '../../src/cli/demo/forms.js';
import { DemoPrinter } from '../../src/cli/demo/printer.js';

it("the example's form, rules, script and labels work together", async () => {
  const printer = new DemoPrinter();
  let told = '';
  printer.print = (text) => void (told += `${text}\n`);
  await runFormsDemo(printer);
  expect(told).toMatch(/invalid .* labels=\["public"\][^]*is reserved[^]*Write a date/);
  expect(told).toMatch(/ valid .* labels=\["private"\][^]*not_permitted[^]*"template":"1\.10"/);
});
