import { describe, expect, it } from 'vitest';
import { answersJson } from '../../src/form/answers.js';
import { readForm } from '../../src/form/form.js';
import { parseBody } from '../../src/form/parse.js';
import { element, formFile } from '../support/forms.js';

const formOf = (...elements) => readForm({ path: 'form.yml', text: formFile(elements) });
const json = (body, form?) => answersJson(parseBody(body, form));
const parse = (body, form?) => JSON.parse(json(body, form));

const incident = formOf(
  element('textarea', 'story', 'Story'),
  element('input', 'host', 'Host'),
  element('textarea', 'log', 'Log', { render: 'shell' }),
);
const told = (story) => `### Story\n\n${story}\n\n### Host\n\ndb-1\n\n### Log\n\n\`\`\`shell\nexit 1\n\`\`\``;

describe('an answer is kept as it was written', () => {
  it.each([
    ['None', 'None'],
    ['a heading first', '### Timeline\n\n09:00 paged'],
    ['a banner', '##########\n# stop #\n##########'],
    ['hashes in a line', 'the cell shows ### today'],
    ['an indented first line', '    make\n    make test'],
    ['a task list', '- [x] page\n- [ ] mend'],
    ["a field's heading in a fence", '```md\n### Host\n\nweb-9\n```'],
    ["a field's heading in tildes", '~~~\n### Host\n~~~'],
    ["a field's heading in a fence in a fence", '````\n```\n### Host\n```\n````'],
    ["a field's heading in a quote", '> ### Host\n>\n> web-9'],
    ['its own heading', 'a\n\n### Story\n\nb'],
    ["a later field's heading, out of order", 'a\n\n### Log\n\nb'],
    ['a fence that is never closed', '~~~\nboom'],
    ["a fence that a later answer's would close", '```\nboom'],
    ['__proto__ as a heading', '### __proto__\n\nx'],
  ])('%s', (_, story) => {
    expect(parse(told(story), incident)).toEqual({ story, host: 'db-1', log: 'exit 1' });
  });

  it("with an earlier field's heading, or hashes, on the last line", () => {
    const form = formOf(element('input', 'host', 'Host'), element('textarea', 'story', 'Story'));
    const story = 'a\n\n### Host\n\nweb-9 ###';
    expect(parse(`### Host\n\ndb-1\n\n### Story\n\n${story}`, form)).toEqual({ host: 'db-1', story });
  });
});

describe('sections', () => {
  it.each([null, undefined, '', 'No headings.'])('%j has none', (body) => {
    expect([parse(body, incident), parse(body)]).toEqual([{}, {}]);
  });

  it("come out in the form's order, however they were moved or typed", () => {
    expect(json('Edit: again.\r\n### Host \r\ndb-1\r\n### Story\r\na\r\nb\r\n', incident)).toBe(
      '{"story":"a\\nb","host":"db-1"}',
    );
  });

  it('keep that order when keys look like numbers', () => {
    const form = formOf(
      element('input', 'z', 'Z'),
      element('input', undefined, '2'),
      element('input', undefined, '1'),
    );
    expect(json('### Z\n\na\n\n### 2\n\nb\n\n### 1\n\nc', form)).toBe('{"z":"a","2":"b","1":"c"}');
  });

  it('tell an empty answer from a deleted one', () => {
    expect([...parseBody('### Host\n\n_No response_\n\n### Log\n\n```shell\n\n```', incident)]).toEqual([
      ['host', undefined],
      ['log', undefined],
    ]);
  });

  it.each([
    ['an input', element('input', 'a', 'A'), 'db-1', 'db-1'],
    ['an empty input', element('input', 'a', 'A'), '_No response_', undefined],
    ['an empty textarea', element('textarea', 'a', 'A'), '_No response_', undefined],
    [
      'boxes',
      element('checkboxes', 'a', 'A', { options: [{ label: 'New' }] }),
      '- [x] New',
      { selected: ['New'], unselected: [] },
    ],
  ])('that the form has dropped do not run on in %s', (_, field, text, answer) => {
    expect(parse(`### A\n\n${text}\n\n### Dropped\n\n- [x] Old`, formOf(field)).a).toEqual(answer);
  });

  it('are not found in a closed fence, even if the real one is gone', () => {
    expect(parse('### Story\n\n```\n### Host\n\nweb-9\n```', incident)).not.toHaveProperty('host');
  });

  it('of one label go by order', () => {
    const form = formOf(element('input', 'from', 'Region'), element('input', 'to', 'Region'));
    expect(parse('### Region\n\neu\n\n### Region\n\nus', form)).toEqual({ from: 'eu', to: 'us' });
    expect(parse('### Region\n\neu', form)).toEqual({ from: 'eu' });
  });

  it("lose only GitHub's fence when another is pasted into it", () => {
    const form = formOf(
      element('textarea', 'a', 'A', { render: 'text' }),
      element('textarea', 'b', 'B', { render: 'text' }),
    );
    const body = '### A\n\n```text\n```js\nx\n```\n```\n\n### B\n\n```text\n  y\n```';
    expect(parse(body, form)).toEqual({ a: '```js\nx\n```', b: '  y' });
  });
});

describe('dropdowns', () => {
  const options = ['Yes, later', 'Yes', 'Under 1,000', 'a', 'a, b', 'b, c', '3.10'];
  it.each([
    ['Yes, later', ['Yes, later']],
    ['Yes, Under 1,000', ['Yes', 'Under 1,000']],
    ['Yes, later, Yes', ['Yes, later', 'Yes']],
    ['a, b, c', ['a', 'b, c']],
    ['3.10,Yes', ['3.10', 'Yes']],
    ['Yes, maybe', ['Yes', 'maybe']],
    ['Yes\n\nEdit: thanks, all', ['Yes']],
    ['None', []],
    ['_No response_', []],
  ])('%j is %j', (text, choices) => {
    const form = formOf(element('dropdown', 'pick', 'Pick', { options, multiple: true }));
    expect(parse(`### Pick\n\n${text}`, form).pick).toEqual(choices);
  });

  it('None is a choice where the form offers it', () => {
    const form = formOf(element('dropdown', 'risk', 'Risk', { options: ['None', 'High'] }));
    expect(parse('### Risk\n\nNone', form).risk).toEqual(['None']);
  });
});

it('reads only the lines of checkboxes that are boxes', () => {
  const options = ['Paged', 'Told the\ncustomer\n', 'Mended'].map((label) => ({ label }));
  const form = formOf(element('checkboxes', 'done', 'Done', { options }));
  expect(
    parse('### Done\n\n* [X] Paged\n- [x] Told the\ncustomer\n\n- [ ] Mended\n\nThanks!', form).done,
  ).toEqual({
    selected: ['Paged', 'Told the customer'],
    unselected: ['Mended'],
  });
});

describe('with no form', () => {
  const body =
    '### Your e-mail\n\n_No response_\n\n### C++\n\n- [x] a\n\n### C#\n\nb\n\n### 版本\n\nc\n\n### C++\n\nd\n\n### Empty';

  it('each heading is text under a key of its own, and a repeat stays text', () => {
    expect(parse(body)).toEqual({
      your_e_mail: '_No response_',
      c: '- [x] a',
      'C#': 'b',
      版本: 'c\n\n### C++\n\nd',
    });
  });

  it('__proto__ is an ordinary heading', () => {
    expect(json('### Proto\n\nx\n\n### __proto__\n\ny')).toBe('{"proto":"x","__proto__":"y"}');
    expect(parse('### __proto__\n\nx')).toEqual({ proto: 'x' });
  });
});
