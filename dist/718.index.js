export const id = 718;
export const ids = [718,816];
export const modules = {

/***/ 718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syncRecord: () => (/* binding */ syncRecord)
});

// EXTERNAL MODULE: ./src/github/roles.ts
var github_roles = __webpack_require__(4778);
;// CONCATENATED MODULE: ./src/record/json.ts
const MAX_DEPTH = 32;
const isList = (value) => Array.isArray(value);
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Looks up own keys only, because a field may be called `constructor`. */
const ownValue = (object, key) => Object.hasOwn(object, key) ? object[key] : undefined;
/** Nothing, for invalid JSON. The parser's message is dropped, because it quotes text that may be private. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Why a value could not be written back as it was given, if it could not. */
function roundTripProblem(value, depth = 0) {
    if (typeof value === 'number')
        return Math.abs(value) > Number.MAX_SAFE_INTEGER ? 'inexact' : undefined;
    if (typeof value !== 'object' || value === null)
        return undefined;
    if (depth >= MAX_DEPTH)
        return 'deep';
    return Object.values(value)
        .map((item) => roundTripProblem(item, depth + 1))
        .find(Boolean);
}
/** RFC 8785: sorted keys and no white space. */
function canonical(value) {
    if (isList(value))
        return `[${value.map(canonical).join(',')}]`;
    if (!isObject(value))
        return JSON.stringify(value);
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key] ?? null)}`).join(',')}}`;
}
const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;
/** Each item of a top-level list on a line of its own, so that one changed record is one changed line. */
function oneItemPerLine(value) {
    const members = Object.entries(value).map(([key, member]) => {
        const items = Array.isArray(member) ? member.map((item) => `    ${JSON.stringify(item)}`) : [];
        const text = items.length > 0 ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(member);
        return `  ${JSON.stringify(key)}: ${text}`;
    });
    return `{\n${members.join(',\n')}\n}\n`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/state/trust.ts
var state_trust = __webpack_require__(4715);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/form/answers.ts
var form_answers = __webpack_require__(9793);
// EXTERNAL MODULE: ./src/form/check.ts
var check = __webpack_require__(1402);
// EXTERNAL MODULE: ./src/form/find.ts
var find = __webpack_require__(4359);
// EXTERNAL MODULE: ./src/form/headings.ts
var form_headings = __webpack_require__(9959);
// EXTERNAL MODULE: ./src/form/parse.ts
var parse = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/text/fences.ts
var fences = __webpack_require__(5889);
// EXTERNAL MODULE: ./src/form/wording.ts
var wording = __webpack_require__(3030);
;// CONCATENATED MODULE: ./src/record/wording.ts



const PUSH_PROTECTION = 'push protection';
/** What is wrong with a field, in plain text. None of these quotes the answer. */
const PROBLEMS = {
    kind: (hint) => `This must be ${hint}.`,
    required: wording/* REQUIRED */.mw,
    unwanted: 'There is no such field. Remove it.',
    notJson: 'The JSON block must be one valid object, such as {"name": "value"}.',
    notObject: 'The data must be an object, such as {"name": "value"}.',
    deep: `This is nested more than ${MAX_DEPTH} deep. Flatten it.`,
    inexact: 'This holds a number too large to keep exactly. Give it as text.',
    uncheckable: 'The fields could not be checked against the schema. Use plainer names for them.',
    notValid: 'This is not valid.',
    secret: `GitHub's ${PUSH_PROTECTION} finds a secret here, such as a token. Revoke it, since the edit history keeps it, and take it out.`,
    withheld: 'This private field is not valid.',
    lostHeading: (label) => `A private section is missing, and may have run on in this answer. Put back the heading "### ${label}", with its answer under it if there is one.`,
    noHeading: (name) => `"${name}" is private, and Docket cannot tell which answer that is. If an edit removed that heading, undo the edit. Otherwise leave the headings as they are and ask a maintainer: the fix is in the repository's settings, and the workflow's log names it.`,
    repeatedHeading: 'This heading is there twice, and the first may be part of a private answer. Reword or remove one.',
    strayHeading: 'This answer holds the heading of a private field. Give that field one "###" heading of its own.',
};
const MAX_FAULTS = 30;
const faultLine = ({ label, message }) => `- ${label ? `**${(0,markdown/* plain */.pj)((0,markdown/* shorten */.ml)(label, 100))}**: ` : ''}${(0,markdown/* plain */.pj)((0,markdown/* shorten */.ml)(message, 500))}`;
const COMMENTS = {
    faults: (faults, mirrored) => (0,markdown/* paragraphs */.qN)(`This record needs ${(0,markdown/* count */.U9)(faults.length, 'change')} before it can be published.`, faults.slice(0, MAX_FAULTS).map(faultLine).join('\n'), faults.length > MAX_FAULTS && `…and ${faults.length - MAX_FAULTS} more.`, `Edit the issue, and it is checked again.${mirrored ? ' Its last good version stays published meanwhile.' : ''}`),
    duplicate: 'An earlier issue holds the submission with this id, so this one is not published.',
    over_limit: 'This submission came in over its limit, and is not published.',
    mended: 'This record passes its checks now.',
    noLongerRecord: 'This issue is no longer a record, so nothing needs to change.',
    rejected: (login) => `This record was rejected${login ? ` by ${(0,markdown/* code */.aY)(login)}` : ''}, and is not published.`,
};
/** By the reason that a receipt gives. A page may show these to its visitor. */
const RECEIPTS = {
    published: 'It is published.',
    awaiting_approval: 'It has arrived, and waits for approval.',
    rejected: 'A moderator rejected it.',
    invalid: 'The data is not valid.',
    over_limit: 'The limit on submissions has been reached. Try again later.',
    unknown_type: 'No such type takes submissions.',
    bad_signature: 'The signature is missing or wrong.',
    too_large: 'The data is too large.',
};
const WARNINGS = {
    secret: (number) => `#${number} is held back, because GitHub's ${PUSH_PROTECTION} finds a secret in it. Revoke the secret, and edit the issue.`,
    unusableType: (number, type) => `#${number}: the label "record:${type}" is skipped. A type is a plain word (a letter, then letters, digits, "-" and "_") whose folder is not in use.`,
    secondType: (number, type) => `#${number}: the label "record:${type}" is skipped. An issue has one type, the one that was added last.`,
    strayStatus: (number, status, type) => `#${number}: the label "status:${status}" is skipped. Add it to types.${type}.statuses.`,
    unmatchedPrivate: (number, name, type) => `#${number}: types.${type}.private names "${name}", which matches nothing in the issue, or is not seen in its history when an answer was written, and Docket finds no form of that type. Replace the name with the field's heading or JSON key, or add the form to .github/ISSUE_TEMPLATE. ${wording/* INHERITANCE */.Z1}`,
    brokenLink: ({ from, field, type, value }) => `#${from}: ${field} names "${(0,markdown/* shorten */.ml)(value, 80)}", and there is no such ${type} yet.`,
};

;// CONCATENATED MODULE: ./src/record/body.ts








function readBody(body, forms) {
    const block = jsonBlock(body);
    if (block !== undefined) {
        const data = parseJson(block);
        if (isObject(data))
            return readData(data, forms);
        return { entries: [], faults: [{ key: '', label: '', message: PROBLEMS.notJson }], fromHeadings: false };
    }
    const form = (forms.length > 1 ? (0,find/* findForm */._)(body, forms) : undefined) ?? forms[0];
    if (form)
        return readAnswers(body, form);
    const entries = (0,parse/* sectionsOf */.Ks)(body).map((entry) => ({
        ...entry,
        value: entry.text === '_No response_' ? undefined : entry.text,
    }));
    const names = (0,form_headings/* outlineOf */.W4)(body).headings.flatMap(({ label, fenced }) => (fenced ? [] : label));
    return { entries, faults: [], fromHeadings: true, names };
}
/** A body that is one object, or a `json` fence that comes before any heading. Under a heading it is an answer. */
function jsonBlock(body) {
    if (/^\s*\{\s*["}]/.test(body))
        return body;
    const { lines, headings } = (0,form_headings/* outlineOf */.W4)(body);
    const opener = lines.findIndex((line) => /^ {0,3}(`{3,}|~{3,})\s*json\s*$/i.test(line));
    if (opener === -1 || opener > (headings[0]?.line ?? Infinity))
        return undefined;
    const closer = lines.findIndex((line, at) => at > opener && (0,fences/* markerOf */.we)(line)?.bare);
    return lines.slice(opener + 1, closer === -1 ? undefined : closer).join('\n');
}
const takesSeveral = ({ multiple, type }) => multiple || type === 'checkboxes';
const hasOptions = ({ options }) => options.length > 0;
function readAnswers(body, form) {
    const texts = (0,parse/* textsOf */.CB)(body, form);
    const answers = (0,parse/* answersIn */.VZ)(texts);
    const entries = form.fields.map((field) => {
        const values = (0,form_answers/* valuesOf */.sm)(answers.get(field.key));
        const value = takesSeveral(field) ? values : values[0];
        return { key: field.key, label: field.label, value, chosen: hasOptions(field), text: texts.get(field) };
    });
    const absent = form.fields.filter((field) => !texts.has(field));
    return { entries, faults: (0,check/* checkAnswers */.U)((0,check/* asEnforced */.x)(form), answers), fromHeadings: true, absent };
}
/** Reads fields from JSON. If the type has a form, they are checked like its answers, and no other key is allowed. */
function readData(data, forms) {
    const given = Object.keys(data);
    const shared = (form) => form.fields.filter(({ key }) => given.includes(key)).length;
    const [form] = forms.toSorted((a, b) => shared(b) - shared(a));
    if (!form)
        return {
            entries: given.map((key) => ({ key, label: key, value: data[key] ?? undefined })),
            faults: [],
            fromHeadings: false,
            names: given,
        };
    const asked = form.fields.map(({ key }) => key);
    const entries = form.fields.map((field) => {
        const value = ownValue(data, field.key) ?? '';
        return {
            key: field.key,
            label: field.label,
            value: value === '' ? undefined : value,
            kind: takesSeveral(field) ? 'list' : 'text',
            chosen: hasOptions(field),
        };
    });
    const answers = new Map(form.fields.map((field) => [field.key, answerIn(field, ownValue(data, field.key))]));
    const strays = given.filter((key) => !asked.includes(key));
    const faults = strays.map((key) => ({ key, label: key, message: PROBLEMS.unwanted }));
    return { entries, faults: [...(0,check/* checkAnswers */.U)(form, answers), ...faults], fromHeadings: false };
}
function answerIn(field, value = null) {
    if (field.type === 'checkboxes' && typeof value === 'boolean')
        return value ? field.options.map(({ label }) => label) : [];
    return (isList(value) ? value : [value])
        .map((item) => (item === null ? '' : typeof item === 'object' ? '{…}' : String(item)))
        .filter((text) => text.trim() !== '');
}

;// CONCATENATED MODULE: ./src/record/privacy.ts

/** `E-mail`, `e_mail` and `email` are one name: hiding too much is the smaller harm. */
const normalizeName = (name) => name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '') || name;
/** A private field is known by its key and by its heading. */
function privateNamesOf(names, forms) {
    const given = names.map(normalizeName);
    const aliases = forms
        .flatMap(({ fields }) => fields.map(({ key, label }) => [normalizeName(key), normalizeName(label)]))
        .filter((pair) => pair.some((name) => given.includes(name)));
    return [...new Set([...given, ...aliases.flat()])].sort();
}
const isPrivate = (privateNames, ...names) => privateNames.length > 0 && names.some((name) => privateNames.includes(normalizeName(name)));
/** Hides the messages about private fields, which may quote the answer. Use it for anywhere but the issue itself. */
const redactFaults = (faults, privateNames) => faults.map((fault) => isPrivate(privateNames, fault.key, fault.label) && fault.message !== PROBLEMS.required
    ? { ...fault, message: PROBLEMS.withheld }
    : fault);
/** The lines of an answer that look like a mistyped heading: `## Email`, `###Email` or `**Email**`. */
const strayHeadings = (text) => text.split('\n').flatMap((line) => /^\s{0,3}(?:#{2,6}|# |\*\*(?=.*\*\*:?\s*$))(.+)/.exec(line)?.[1] ?? []);

// EXTERNAL MODULE: ./src/form/form.ts
var form_form = __webpack_require__(4658);
// EXTERNAL MODULE: ./src/text/time.ts
var text_time = __webpack_require__(7466);
;// CONCATENATED MODULE: ./src/record/labels.ts
/** The labels that Docket reads and sets. GitHub ignores their letter case, and so does all of this. */
const TYPE_PREFIX = 'record:';
const WAITING = 'submission';
const APPROVED = 'approved';
const REJECTED = 'rejected';
const INVALID = 'invalid-record';
const COLOURS = {
    [WAITING]: 'fbca04',
    [APPROVED]: '0e8a16',
    [REJECTED]: 'b60205',
    [INVALID]: 'd93f0b',
};
/** What a type or a folder may be called. Such a name cannot steer a path. */
const PLAIN_WORD = /^[a-z][a-z0-9_-]{0,39}$/;
/** What follows the prefix: `high` for `Priority: High`. */
function suffixOf(label, prefix) {
    const name = label.toLowerCase();
    return name.startsWith(prefix) ? name.slice(prefix.length).trim() : undefined;
}
/** The label by which a form gives its issues this type, as the form spells it. */
const typeLabelOf = ({ labels }, type) => labels.find((label) => suffixOf(label, TYPE_PREFIX) === type);
/** The suffixes of an issue's labels, the last added first: people add the new label before they remove the old. */
function suffixesOn({ labels, events }, prefix) {
    const added = (label) => events.findLastIndex((event) => event.kind === 'labeled' && event.label === label.toLowerCase());
    return labels
        .map(({ name }) => name)
        .filter((name) => suffixOf(name, prefix) !== undefined)
        .sort()
        .sort((a, b) => added(b) - added(a))
        .map((name) => suffixOf(name, prefix) ?? '');
}

;// CONCATENATED MODULE: ./src/record/rules.ts






/** Part of every type's fingerprint. Raise it when a release changes how issues become records, to rebuild them all. */
const EDITION = 3;
/** A folder of this name would take the place of one of Docket's other files. */
const RESERVED_FOLDER = /^(snapshots|receipts|graph|.*-summary|.*-ranking)$/;
class Rulebook {
    config;
    forms;
    schemas;
    /** The types that the config or a form names, sorted. A label alone makes a type too. */
    declared;
    made = new Map();
    constructor(config, forms, schemas = new Map()) {
        this.config = config;
        this.forms = forms;
        this.schemas = schemas;
        const inForms = forms.flatMap(({ labels }) => labels.flatMap((label) => suffixOf(label, TYPE_PREFIX) ?? []));
        const named = new Set([...Object.keys(config.types ?? {}), ...inForms]);
        this.declared = [...named].filter((type) => this.usable(type)).sort();
    }
    /** Whether the type has a plain name, and a folder that is no other's. */
    usable(type) {
        if (!PLAIN_WORD.test(type))
            return false;
        const { folder } = this.of(type);
        const taken = Object.keys(this.config.types ?? {}).some((other) => other !== type && this.of(other).folder === folder);
        return !taken && !RESERVED_FOLDER.test(folder);
    }
    of(type) {
        const rules = this.made.get(type) ?? this.make(type, ownValue(this.config.types ?? {}, type) ?? {});
        this.made.set(type, rules);
        return rules;
    }
    /** Changes when the type's issues have to be read again. Links, folders and rankings need only the records. */
    fingerprint(type) {
        const { forms, statuses, rawBody, kinds, schema, moderation, submissions } = this.of(type);
        // An issue whose type changed still hides its former type's private fields, so every type's list matters.
        const privateNames = this.declared.flatMap((other) => this.of(other).privateNames);
        const parts = [forms.map(({ fields }) => fields), statuses, rawBody, kinds, schema?.source, moderation];
        const hidden = [this.of(type).privateNames, privateNames, this.declared.includes(type)];
        return (0,block/* digest */.br)(JSON.stringify([EDITION, ...parts, ...hidden, submissions?.limit?.per]));
    }
    make(type, config) {
        const { form: named, ranking, submissions } = config;
        const forms = this.forms.filter((form) => named === undefined ? typeLabelOf(form, type) !== undefined : (0,form_form/* isNamed */.ev)(form, named));
        return {
            type,
            folder: config.folder ?? `${type}s`,
            forms,
            statuses: statusesOf(config.statuses),
            rawBody: config.raw_body ?? false,
            kinds: { ...(ranking && { [ranking.by]: 'number' }), ...config.fields },
            schema: this.schemas.get(type),
            links: Object.entries(config.links ?? {}).map(([field, link]) => typeof link === 'string' ? { field, to: link } : { field, ...link }),
            moderation: config.moderation ?? this.config.moderation ?? true,
            privateNames: privateNamesOf(config.private ?? [], forms),
            listedPrivate: config.private ?? [],
            submissions: submissions ? submissionsOf(submissions === true ? {} : submissions) : undefined,
            ranking,
        };
    }
}
/** The keys that a type's `fields` and `schema` name. */
function describedKeys({ kinds, schema }) {
    const properties = schema?.source.properties;
    return Object.keys({ ...kinds, ...(isObject(properties) && properties) });
}
function statusesOf(given = {}) {
    const { open, closed = ['done'] } = Array.isArray(given)
        ? { open: given.slice(0, -1), closed: given.slice(-1) }
        : given;
    const plain = (status) => suffixOf(status, 'status:') ?? status.toLowerCase();
    return { open: open?.map(plain), closed: closed.map(plain) };
}
function submissionsOf(config) {
    const { moderate = false, signed = false, limit } = config;
    return {
        moderate,
        signed,
        limit: limit && { per: limit.per, count: limit.count ?? 1, every: limit.every ?? text_time/* DAY */.d_ },
    };
}

;// CONCATENATED MODULE: ./src/record/leaks.ts



/**
 * Only a heading separates a private answer from a public one. If someone edits or deletes that heading, the private
 * text becomes part of a public answer. This file detects that.
 */
/** The form's private fields that have no heading in a body. */
const missingPrivateFields = ({ absent = [] }, privateNames) => absent.filter(({ key, label }) => isPrivate(privateNames, key, label));
/**
 * The names under `private` that match nothing in a body with no form. The answer may be there under another name:
 * the id `contact` of a form that Docket cannot see is the heading "Your e-mail" in its issues. JSON has no such
 * second name, so it may leave out a key that the config describes.
 */
function unmatchedPrivateNames({ names, entries, fromHeadings }, rules) {
    if (!names || entries.length === 0)
        return [];
    const known = [...names, ...entries.map(({ key }) => key), ...(fromHeadings ? [] : describedKeys(rules))];
    const matched = new Set(known.map(normalizeName));
    return rules.listedPrivate.filter((name) => !matched.has(normalizeName(name)));
}
/**
 * The public answers that may hold a private one. `earlier` are the issue's bodies before this one, with null for one
 * that was erased or that GitHub does not show.
 */
function leaksOf(parsed, privateNames, earlier) {
    const { entries } = parsed;
    const hidden = ({ key, label }) => isPrivate(privateNames, key, label);
    const above = (key) => entries
        .slice(0, entries.findIndex((entry) => entry.key === key))
        .filter(hasHeading);
    const missing = missingPrivateFields(parsed, privateNames);
    // A missing section counts as deleted only if an earlier body may have had it: the form may have gained the field since.
    const deleted = missing.filter(({ key }) => earlier.some((then) => then?.entries.some((entry) => entry.key === key && hasHeading(entry)) ?? true));
    function problemWith({ key, label, text = '' }) {
        const strays = strayHeadings(text);
        const lost = strays.length > 0 ? missing[0] : deleted.find((field) => above(field.key).at(-1)?.key === key);
        if (lost)
            return PROBLEMS.lostHeading(lost.label);
        if (isPrivate(privateNames, ...strays))
            return PROBLEMS.strayHeading;
        // If a heading occurs twice, the first may be inside a private answer, whose rest would then be read as this
        // field.
        const repeated = strays.map(normalizeName).includes(normalizeName(label));
        return repeated && above(key).some(hidden) ? PROBLEMS.repeatedHeading : undefined;
    }
    return entries.flatMap((entry) => {
        const message = hidden(entry) ? undefined : problemWith(entry);
        return message === undefined ? [] : { key: entry.key, label: entry.label, message };
    });
}
const hasHeading = ({ text }) => text !== undefined;

;// CONCATENATED MODULE: ./src/record/unheaded.ts


/**
 * With no form, an answer written while a private heading was missing may be the private one. Adding the heading later
 * does not settle that, since an author cannot know which answer a name in the config means.
 */
const reliesOnHeadings = ({ fromHeadings }, { forms, listedPrivate }) => fromHeadings && forms.length === 0 && listedPrivate.length > 0;
/**
 * The private names whose answers may stand under a public heading of the last of `bodies`. These are oldest first,
 * with null for one that GitHub does not show. `published` is the one before them whose answers are public already.
 */
function unheadedNames(bodies, rules, published) {
    const answersIn = (body) => (body?.entries ?? [])
        .filter(({ key, label, value }) => value !== undefined && !isPrivate(rules.privateNames, key, label))
        .map(linesOf);
    const cleared = new Set(answersIn(published).flat());
    // For each line in doubt, the private names that had no heading when it was written.
    const doubts = new Map();
    let standing = [];
    for (const [at, body] of bodies.entries()) {
        if (!body?.fromHeadings)
            continue;
        const missing = bodies[at - 1] === null ? rules.listedPrivate : unmatchedPrivateNames(body, rules);
        standing = answersIn(body).flatMap((answer) => {
            const lines = answer.filter((line) => !cleared.has(line));
            const names = [...new Set(lines.flatMap((line) => [...missing, ...(doubts.get(line) ?? [])]))];
            for (const line of lines)
                if (names.length > 0)
                    doubts.set(line, names);
                else
                    cleared.add(line);
            return names;
        });
    }
    return rules.listedPrivate.filter((name) => standing.includes(name));
}
/** The heading counts as a line, so that a doubt outlasts a change to either the heading or the text. */
const linesOf = ({ key, text = '' }) => [
    `### ${key}`,
    ...text.split('\n').flatMap((line) => line.trim() || []),
];

// EXTERNAL MODULE: ./src/text/scalars.ts
var scalars = __webpack_require__(1290);
;// CONCATENATED MODULE: ./src/record/values.ts



const KINDS = ['text', 'number', 'date', 'boolean', 'list', 'json'];
/** Completes "This must be …". */
const HINTS = {
    text: 'text',
    number: 'a number such as 12 or 0.5, with no separators or units',
    date: 'a date such as 2027-01-31, or a time such as 2027-01-31T09:30Z',
    boolean: 'yes or no',
    list: 'a list',
    json: 'valid JSON',
};
/** An answer as its declared kind, or nothing if it is not one. `written` says that a person typed it. */
function convert(value, kind, fromHeadings) {
    const text = typeof value === 'string' ? value.trim() : undefined;
    switch (kind) {
        case 'text':
            return typeof value === 'object' ? undefined : String(value);
        case 'number':
            return typeof value === 'number' ? value : (0,scalars/* parseNumber */.$J)(text ?? '');
        case 'date':
            return dateOf(text ?? '');
        case 'boolean':
            // Checkboxes: whether any is ticked.
            if (fromHeadings && isList(value))
                return value.length > 0;
            return typeof value === 'boolean' ? value : (0,scalars/* parseFlag */.og)(text ?? '');
        case 'list':
            return isList(value) ? value : text === undefined ? undefined : itemsOf(text);
        case 'json':
            return fromHeadings && text !== undefined
                ? parseJson(text.replace(/^`{3,}\w*\n|\n`{3,}$/g, ''))
                : value;
    }
}
/** Several lines are an item each, bullets or not. A single line is split at its commas. */
function itemsOf(text) {
    const bullet = /^\s*(?:[-*+]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\][ \t]+)?/;
    if (!text.includes('\n') && !bullet.test(text))
        return (0,scalars/* parseList */.E1)(text);
    return text.split('\n').flatMap((line) => line.replace(bullet, '').trim() || []);
}
/** Only with the year first, since 01/02/2027 is two different days. A time is kept in UTC. */
function dateOf(text) {
    const [, year, month = '', day = '', time, zone] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:\d\d))?$/i.exec(text) ?? [];
    if (!year)
        return undefined;
    const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    const midnight = Date.parse(date);
    // `Date` takes 30 February for 2 March.
    if (Number.isNaN(midnight) || !(0,text_time/* isoTime */.Ly)(midnight).startsWith(date))
        return undefined;
    if (!time || !zone)
        return date;
    const instant = Date.parse(`${date}T${time}${/^[+-]/.test(zone) ? zone : 'Z'}`);
    return Number.isNaN(instant) ? undefined : (0,text_time/* isoTime */.Ly)(instant);
}
/** A field's value as limits and rankings compare it: `Ada`, `ada` and ` ADA ` are one player. */
function nameIn(fields, field) {
    const value = ownValue(fields, field);
    if (value === undefined || typeof value === 'object')
        return undefined;
    return (String(value)
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
        .replace(/\s+/g, ' ')
        .trim() || undefined);
}

;// CONCATENATED MODULE: ./src/record/fields.ts






const hasFields = ({ fields }, others) => others !== undefined && canonical(fields) === canonical(others);
/**
 * `earlier` are the issue's bodies before this one, which show whether a private heading was deleted or added.
 * `published` are the fields that its record has now.
 */
function contentOf(parsed, rules, privateNames = rules.privateNames, earlier = [], published) {
    const faults = [...parsed.faults];
    const values = new Map();
    for (const entry of parsed.entries) {
        if (entry.value === undefined)
            continue;
        const kind = ownValue(rules.kinds, entry.key) ?? entry.kind;
        const given = entry.chosen && kind === 'list' && typeof entry.value === 'string' ? [entry.value] : entry.value;
        const value = kind ? convert(given, kind, parsed.fromHeadings) : given;
        const problem = value === undefined ? undefined : roundTripProblem(value);
        if (value !== undefined && !problem)
            values.set(entry, value);
        else
            faults.push({
                key: entry.key,
                label: entry.label,
                message: problem ? PROBLEMS[problem] : PROBLEMS.kind(HINTS[kind ?? 'text']),
            });
    }
    const objectOf = (entries) => Object.fromEntries(entries.filter((entry) => values.has(entry)).map((entry) => [entry.key, values.get(entry) ?? null]));
    const faulty = new Set(faults.map(({ key }) => key));
    for (const fault of faulty.has('') ? [] : (rules.schema?.check(objectOf(parsed.entries)) ?? [])) {
        const fields = [...parsed.entries, ...rules.forms.flatMap((form) => form.fields)];
        if (!faulty.has(fault.key))
            faults.push({ ...fault, label: fields.find(({ key }) => key === fault.key)?.label ?? fault.label });
    }
    const open = parsed.entries.filter(({ key, label }) => !isPrivate(privateNames, key, label));
    const fields = objectOf(open);
    if (privateNames.length === 0)
        return { fields, faults };
    const sections = open.flatMap(({ label, text }) => (text === undefined ? [] : `### ${label}\n\n${text}`));
    const leaks = leaksOf(parsed, privateNames, earlier);
    const unmatched = unmatchedPrivateNames(parsed, rules);
    if (unmatched.length === 0 && earlier.length > 0 && reliesOnHeadings(parsed, rules)) {
        const bodies = [...earlier, parsed];
        const last = bodies.findLastIndex((body) => body && published && hasFields(contentOf(body, rules, privateNames), published));
        unmatched.push(...unheadedNames(bodies.slice(last + 1), rules, bodies[last] ?? undefined));
    }
    const unheaded = parsed.fromHeadings ? unmatched : [];
    return {
        fields,
        faults: [
            ...faults,
            ...leaks,
            ...unheaded.map((name) => ({ key: '', label: '', message: PROBLEMS.noHeading(name) })),
        ],
        unmatched,
        tainted: open
            .filter(({ key }) => leaks.some((leak) => leak.key === key))
            .map((entry) => ({ ...entry, value: values.get(entry) })),
        redacted: parsed.fromHeadings
            ? sections.join('\n\n')
            : `\`\`\`json\n${JSON.stringify(fields, null, 2)}\n\`\`\``,
    };
}

;// CONCATENATED MODULE: ./src/record/receipts.ts


const MAX_PROBLEMS = 10;
/** A refusal has no issue behind it, so only this many are kept. A page asks for its own within minutes. */
const MAX_REFUSALS = 1000;
const refusal = (id, reason, faults = []) => ({
    id,
    status: 'refused',
    reason,
    message: RECEIPTS[reason],
    ...(faults.length > 0 && {
        problems: faults
            .slice(0, MAX_PROBLEMS)
            .map(({ key, message }) => ({ field: (0,markdown/* shorten */.ml)(key, 64) || null, message: (0,markdown/* shorten */.ml)(message, 300) })),
    }),
});
/** The mirror with one more refusal, and without those whose id has since got an issue. */
function withRefusal(mirror, refused) {
    const taken = new Set(mirror.entries.map(({ submission }) => submission?.id));
    const refusals = new Map([...(mirror.refusals ?? []), ...(refused ? [refused] : [])].map((receipt) => [receipt.id, receipt]));
    return {
        ...mirror,
        refusals: [...refusals.values()].filter(({ id }) => !taken.has(id)).slice(-MAX_REFUSALS),
    };
}
function receiptsOf({ entries, refusals = [] }, rulebook) {
    const fromIssues = entries.flatMap(({ number, submission }) => {
        if (!submission || submission.standing === 'duplicate')
            return [];
        const { id, type, standing: reason } = submission;
        if (reason !== 'published' && reason !== 'awaiting_approval')
            return refusal(id, reason);
        const record = reason === 'published'
            ? { type, id: number, path: `${rulebook.of(type).folder}/${number}.json` }
            : undefined;
        return { id, status: 'accepted', reason, message: RECEIPTS[reason], record };
    });
    return [...fromIssues, ...refusals];
}
const receiptPath = (id) => `receipts/${id}.json`;

;// CONCATENATED MODULE: ./src/record/submission.ts













/** A submission's id becomes its receipt's file name, so only plain characters are allowed. A UUID fits. */
const ID = /^[A-Za-z0-9][\w-]{0,63}$/;
const isSubmission = (payload) => typeof payload.id === 'string' && ID.test(payload.id);
/** The rules of a submission's type. Nothing, unless the type exists and takes submissions. */
function rulesOf({ type }, rulebook) {
    const rules = typeof type === 'string' && rulebook.declared.includes(type) ? rulebook.of(type) : undefined;
    return rules?.submissions && rules;
}
/**
 * The key that a limit counts a submission under. It is a digest, because the key is committed to the repository and
 * the value may not have been approved.
 */
function limitKey({ type, submissions }, fields) {
    const name = submissions?.limit && nameIn(fields, submissions.limit.per);
    return name && (0,block/* digest */.br)(`${type}\n${name}`);
}
/** The issue to open for a submission, or the receipt that refuses it. Any of `keys` may have signed it. */
function validateSubmission(submission, rulebook, keys) {
    const { id, data, signature } = submission;
    const rules = rulesOf(submission, rulebook);
    if (!rules?.submissions)
        return refusal(id, 'unknown_type');
    const { type, privateNames, submissions: { signed, moderate, limit }, } = rules;
    const invalid = (key, message) => refusal(id, 'invalid', [{ key, label: key, message }]);
    if (!isObject(data))
        return invalid('', PROBLEMS.notObject);
    const problem = roundTripProblem(data);
    if (problem)
        return invalid('', PROBLEMS[problem]);
    if (signed && !keys.some((key) => signs(signature, canonical({ type, id, data }), key)))
        return refusal(id, 'bad_signature');
    const { fields, faults } = contentOf(readData(data, rules.forms), rules);
    const told = redactFaults(faults, privateNames).map((fault) => moderate ? unquoted(fault, data, rules) : fault);
    if (told.length > 0)
        return refusal(id, 'invalid', told);
    if (limit && nameIn(fields, limit.per) === undefined)
        return invalid(limit.per, PROBLEMS.required);
    const body = [2, 0]
        .map((indent) => bodyOf(data, indent, id, moderate))
        .find(({ length }) => length <= markdown/* MAX_BODY */._D);
    if (body === undefined)
        return refusal(id, 'too_large');
    // None of the data is in the title, where it could mention people, and could not be made private later.
    const title = `${type.charAt(0).toUpperCase()}${type.slice(1)} ${id.slice(0, 8)}`;
    return {
        rules,
        fields,
        issue: { title, body, labels: [TYPE_PREFIX + type, ...(moderate ? [WAITING] : [])] },
    };
}
/** A receipt is published with nobody's approval, so it repeats no value, and no key that the sender made up. */
function unquoted(fault, data, rules) {
    const { key, message } = fault;
    if (key !== '' && ownValue(data, key) === undefined)
        return fault;
    const known = [
        ...rules.forms.flatMap(({ fields }) => fields.map((field) => field.key)),
        ...describedKeys(rules),
    ];
    const name = known.includes(key) ? key : '';
    return { key: name, label: name, message: message === PROBLEMS.unwanted ? message : PROBLEMS.notValid };
}
function signs(signature, text, key) {
    const hex = typeof signature === 'string' ? /^(?:sha256=)?([\da-f]{64})$/i.exec(signature)?.[1] : undefined;
    return (hex !== undefined &&
        (0,external_node_crypto_.timingSafeEqual)(Buffer.from(hex, 'hex'), (0,external_node_crypto_.createHmac)('sha256', key).update(text).digest()));
}
/** No line of JSON starts with a backtick, so the data stays inside its fence, where it mentions nobody. */
function bodyOf(data, indent, id, moderated) {
    const json = JSON.stringify(data, null, indent).replaceAll('<', '\\u003c');
    return `\`\`\`json\n${json}\n\`\`\`\n\n<!-- docket:${moderated ? 'moderated-' : ''}submission ${id} -->`;
}
const MARK = /^<!-- docket:(moderated-)?submission (\S+) -->$/m;
/** The id of the submission that Docket opened this issue for. */
function submissionIn({ author, body }, trust) {
    const id = MARK.exec(body)?.[2] ?? '';
    return ID.test(id) && (0,state_trust/* trusts */.i)(trust, author) ? id : undefined;
}
/**
 * A submission that was to be moderated stays so, whatever becomes of the config, the mark or the token that opened
 * its issue. The mark can only hold an issue back, so it counts whoever wrote it.
 */
const needsApproval = ({ body }, before) => MARK.exec(body)?.[1] !== undefined || before?.submission?.standing === 'awaiting_approval';

// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
// EXTERNAL MODULE: ./src/github/commit.ts + 1 modules
var commit = __webpack_require__(4664);
// EXTERNAL MODULE: ./src/github/lookup.ts
var github_lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/push-protection.ts
var push_protection = __webpack_require__(91);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/issue-parts.ts
var issue_parts = __webpack_require__(7423);
// EXTERNAL MODULE: ./src/github/thread-nodes.ts
var thread_nodes = __webpack_require__(3191);
;// CONCATENATED MODULE: ./src/github/record/issues.ts



/** Issues as records need them: a page at a time from a list, or by number with their detail. */
const EVENTS = {
    LabeledEvent: ['labeled', 'label { name }'],
    UnlabeledEvent: ['unlabeled', 'label { name }'],
    RenamedTitleEvent: ['renamed', 'previousTitle'],
    AssignedEvent: ['assigned', ''],
    UnassignedEvent: ['unassigned', ''],
    ClosedEvent: ['closed', ''],
    ReopenedEvent: ['reopened', ''],
};
const itemTypes = Object.keys(EVENTS).map((type) => type.replace(/(?<!^)[A-Z]/g, '_$&').toUpperCase());
const eventFields = Object.entries(EVENTS).map(([type, [, more]]) => `... on ${type} { createdAt actor ${graphql/* ACTOR */.W1} ${more} }`);
const eventsField = (cursor) => `timelineItems(first: 100${(0,graphql/* after */.Pl)(cursor)}, itemTypes: [${itemTypes.join(', ')}]) { ${graphql/* PAGE_INFO */.nW} nodes { __typename ${eventFields.join(' ')} } }`;
const COMMENT_PAGE = `{ ${graphql/* PAGE_INFO */.nW} nodes { ${thread_nodes/* BARE_COMMENT */.XW} } }`;
const commentsField = (cursor) => `comments(first: 100${(0,graphql/* after */.Pl)(cursor)}) ${COMMENT_PAGE}`;
/** The newest comments, to read back after a write. */
const NEWEST_COMMENTS = `comments(last: 100) ${COMMENT_PAGE}`;
const FIELDS = `${thread_nodes/* BARE_ISSUE */.F8} updatedAt lastEditedAt closedAt assignees(first: 10) { nodes { login } } ${eventsField()}`;
const DETAILED = `fragment Detailed on Issue { ${FIELDS} ${commentsField()}
  userContentEdits(first: ${thread_nodes/* WHOLE_HISTORY */.He}) { nodes { diff deletedAt editedAt editor ${graphql/* ACTOR */.W1} } } }`;
const needs = 'issues: read';
/** A page of 50 or more issues is reported to leave out timeline events with no error, and moderation rests on them. */
const PAGE_SIZE = 49;
function pageLookup(github, repo, list) {
    // Most runs find a handful of changes, and with their detail at hand need no further request.
    const few = list.since !== undefined && !list.cursor;
    const order = list.since === undefined
        ? 'orderBy: { field: CREATED_AT, direction: ASC }'
        : `filterBy: { since: ${(0,graphql/* literal */.eu)(list.since)} }, orderBy: { field: UPDATED_AT, direction: DESC }`;
    const filter = `first: ${few ? 25 : PAGE_SIZE}, labels: ${JSON.stringify(list.labels)}, ${order}`;
    return {
        fields: [
            (0,graphql/* repository */.Jk)(repo, `issues(${filter}${(0,graphql/* after */.Pl)(list.cursor)}) { ${graphql/* PAGE_INFO */.nW} nodes { ${few ? '...Detailed' : FIELDS} } }`),
        ],
        fragments: few ? [DETAILED] : [],
        needs,
        async read([answer]) {
            const { nodes, pageInfo } = answer.issues;
            const issues = [];
            for (const node of nodes)
                issues.push(await issueOf(github, repo, node));
            return {
                issues,
                next: pageInfo.hasNextPage && pageInfo.endCursor ? { ...list, cursor: pageInfo.endCursor } : undefined,
            };
        },
    };
}
/** Null for a number that is not an issue's, or no longer is. */
function detailLookup(github, repo, numbers) {
    const fields = numbers.map((number) => `n${number}: issue(number: ${number}) { ...Detailed }`);
    return {
        fields: numbers.length > 0 ? [(0,graphql/* repository */.Jk)(repo, fields.join(' '))] : [],
        fragments: numbers.length > 0 ? [DETAILED] : [],
        needs,
        tolerate: (error) => (0,graphql/* notFound */.mX)(error) && error.path?.length === 2,
        async read([answer]) {
            const found = new Map();
            for (const number of numbers) {
                const node = answer[`n${number}`];
                found.set(number, node ? await issueOf(github, repo, node) : null);
            }
            return found;
        },
    };
}
async function issueOf(github, repo, node) {
    const events = await (0,issue_parts/* restOfList */.yp)(github, repo, node.number, node.timelineItems, eventsField);
    const comments = node.comments && (await (0,issue_parts/* restOfList */.yp)(github, repo, node.number, node.comments, commentsField));
    return {
        ...(0,thread_nodes/* bareIssueOf */.rN)(node),
        assignees: node.assignees.nodes.map(({ login }) => login),
        createdAt: node.createdAt,
        touchedAt: node.updatedAt,
        editedAt: node.lastEditedAt,
        closedAt: node.state === 'OPEN' ? null : (node.closedAt ?? node.updatedAt),
        events: events.map(eventOf),
        detail: comments && { comments: comments.map(thread_nodes/* bareCommentOf */.Ho), revisions: revisionsOf(node) },
    };
}
const eventOf = (node) => ({
    kind: EVENTS[node.__typename][0],
    at: node.createdAt,
    by: (0,graphql/* personOf */.Re)(node.actor),
    label: node.label?.name.toLowerCase(),
    previousTitle: node.previousTitle,
});
/** An edit that the history does not show still has to count as one, by nobody in particular. */
function revisionsOf({ userContentEdits, createdAt, lastEditedAt }) {
    const revisions = (userContentEdits?.nodes ?? [])
        .toReversed()
        .map((edit) => ({ at: edit.editedAt, by: (0,graphql/* personOf */.Re)(edit.editor), text: (0,thread_nodes/* textOf */.b6)(edit) }));
    if (lastEditedAt === null || revisions.length > 1)
        return revisions;
    return [createdAt, lastEditedAt].map((at) => ({ at, by: null, text: null }));
}

;// CONCATENATED MODULE: ./src/record/admission.ts
/** Racing runs may each open an issue for one id, or pass one limit together. Issue numbers settle it: the lowest wins. */
/** The submissions that have issues, indexed to detect a repeated id or an exceeded limit. */
class SubmissionIndex {
    ids = new Set();
    times = new Map();
    add({ id, key, at, standing }) {
        if (standing === 'duplicate')
            return;
        this.ids.add(id);
        if (key === undefined || standing === 'over_limit')
            return;
        if (!this.times.has(key))
            this.times.set(key, []);
        this.times.get(key)?.push(Date.parse(at));
    }
    /** Why one more cannot be admitted, if it cannot. */
    refusalReason({ id, key, at }, { submissions }) {
        if (this.ids.has(id))
            return 'duplicate';
        const limit = submissions?.limit;
        if (!limit || key === undefined)
            return undefined;
        const near = this.times.get(key)?.filter((time) => Math.abs(Date.parse(at) - time) < limit.every) ?? [];
        return near.length >= limit.count ? 'over_limit' : undefined;
    }
    has(id) {
        return this.ids.has(id);
    }
}
/**
 * Marks the submissions that repeat an id or exceed a limit. That is decided once, when a submission is first read,
 * so a later change of the limit unpublishes nothing.
 */
function admit(mirror, evaluated) {
    const submissionIndex = new SubmissionIndex();
    const decided = new Map();
    for (const { number, submission } of mirror.entries) {
        const present = evaluated.has(number) ? evaluated.get(number)?.submission : submission;
        if (!submission || !present)
            continue;
        decided.set(number, submission);
        submissionIndex.add({ ...present, standing: submission.standing });
    }
    const admitted = new Map(evaluated);
    for (const [number, evaluation] of [...evaluated].sort(([a], [b]) => a - b)) {
        if (!evaluation?.submission || !evaluation.rules)
            continue;
        const { submission, rules } = evaluation;
        const standing = decided.get(number)?.standing ??
            submissionIndex.refusalReason(submission, rules) ??
            submission.standing;
        if (!decided.has(number))
            submissionIndex.add({ ...submission, standing });
        if (!isDuplicateOrOverLimit(standing))
            continue;
        const moderation = evaluation.moderation && 'cleared';
        admitted.set(number, {
            ...evaluation,
            record: undefined,
            clearedAt: undefined,
            faults: [],
            moderation,
            submission: { ...submission, standing },
        });
    }
    return { evaluated: admitted, submissionIndex };
}
const isDuplicateOrOverLimit = (standing) => standing === 'duplicate' || standing === 'over_limit';

;// CONCATENATED MODULE: ./src/record/mirror.ts


const MIRROR_FILE = '.docket-records.json';
const VERSION = 1;
const emptyMirror = (source) => ({ source, types: [], files: [], entries: [] });
const writeMirror = ({ source, types, files, entries, refusals = [] }) => oneItemPerLine({
    version: VERSION,
    source,
    types,
    files,
    entries,
    ...(refusals.length > 0 && { refusals }),
});
/** `where` names the file for errors. */
function readMirror(text, where, source) {
    const data = parseJson(text);
    const version = isObject(data) ? data.version : undefined;
    if (typeof version === 'number' && version > VERSION)
        throw new failure/* Failure */.H('state_too_new', `A later release of Docket wrote ${where}. Use that release.`);
    if (version !== VERSION || !isMirror(data)) {
        throw new failure/* Failure */.H('state_unverified', `${where} is damaged. Restore it from the branch's history, or delete it, and Docket rebuilds it from the issues.`);
    }
    if (data.source !== source)
        throw new failure/* Failure */.H('path_taken', `${where} holds the records of another repository. Set another path in the config.`);
    return data;
}
function isMirror(data) {
    const every = (list, test) => Array.isArray(list) && list.every(test);
    const isRecord = (record) => isObject(record) &&
        isObject(record.fields) &&
        Array.isArray(record.labels) &&
        typeof record.type === 'string';
    return (isObject(data) &&
        every(data.types, (type) => isObject(type) && typeof type.type === 'string' && typeof type.folder === 'string') &&
        every(data.refusals ?? [], (receipt) => isObject(receipt) && typeof receipt.id === 'string') &&
        every(data.files, (file) => typeof file === 'string') &&
        every(data.entries, (entry) => isObject(entry) && Number.isInteger(entry.number) && (!entry.record || isRecord(entry.record))));
}
const recordsOf = ({ entries }) => entries.flatMap(({ record }) => record ?? []);

;// CONCATENATED MODULE: ./src/record/stored-types.ts




/** What the mirror remembers of each type's rules, by which a later run sees that they have changed. */
function storedType(type, rulebook) {
    const { folder, forms } = rulebook.of(type);
    return {
        type,
        folder,
        rules: rulebook.fingerprint(type),
        guarded: forms.length > 0 ? privateListDigest(type, rulebook) : undefined,
    };
}
function privateListDigest(type, { config }) {
    const names = config.types?.[type]?.private ?? [];
    return names.length > 0 ? (0,block/* digest */.br)(names.join('\n')) : undefined;
}
/**
 * Throws if a type with private fields has lost its form. The fields would get keys from their headings, no longer
 * match the `private` list, and be published.
 */
function checkPrivateForms(mirror, rulebook) {
    for (const { type, guarded } of mirror.types) {
        if (guarded === undefined ||
            rulebook.of(type).forms.length > 0 ||
            privateListDigest(type, rulebook) !== guarded)
            continue;
        throw new failure/* Failure */.H('missing_config', `No issue form applies the label ${TYPE_PREFIX}${type} any more, so Docket cannot tell which headings are private. ${wording/* INHERITANCE */.Z1} If the form is the owner's, copy it into this repository's folder. If it was deleted or lost the label, put that back. Or list the headings in types.${type}.private in place of the ids.`);
    }
}

;// CONCATENATED MODULE: ./src/record/update-mirror.ts






const MAX_RECORDS = 20_000;
/** The mirror with these evaluations applied. Its `files` are still the old ones. */
function updatedMirror(mirror, evaluated, rulebook) {
    const byNumber = new Map(mirror.entries.map((entry) => [entry.number, entry]));
    for (const [number, evaluation] of evaluated) {
        const { clearedAt, record, submission } = evaluation ?? {};
        if (record ?? submission)
            byNumber.set(number, { number, clearedAt, record, submission });
        else
            byNumber.delete(number);
    }
    const entries = [...byNumber.values()].sort((a, b) => a.number - b.number);
    const records = recordsOf({ entries });
    if (entries.length > MAX_RECORDS) {
        throw new failure/* Failure */.H('limit_exceeded', `There are ${(0,markdown/* count */.U9)(entries.length, 'record')}, and Docket mirrors ${(0,markdown/* grouped */.zD)(MAX_RECORDS)} at most. Take the record: label off those that you no longer need.`);
    }
    const types = [...new Set([...rulebook.declared, ...records.map(({ type }) => type)])].sort();
    return { ...mirror, types: types.map((type) => storedType(type, rulebook)), entries };
}
/** The issues that have gained a record or lost one, the most recently touched first. */
function addedOrRemoved(evaluated, before, after) {
    const [had, has] = [before, after].map((mirror) => new Set(recordsOf(mirror).map(({ id }) => id)));
    return [...evaluated.values()]
        .flatMap((evaluation) => evaluation?.issue ?? [])
        .filter(({ number }) => had?.has(number) !== has?.has(number))
        .sort((a, b) => (0,text_time/* byTime */.XL)(b.touchedAt, a.touchedAt) || b.number - a.number);
}
/** Whether the issue is gone, or a label that decides if it is a record has changed, between two reads of it. */
function relabelled(then, now) {
    const decides = ({ label = '' }) => label.startsWith(TYPE_PREFIX) || label === APPROVED || label === REJECTED;
    return !now || now.events.slice(then.events.length).some(decides);
}

;// CONCATENATED MODULE: ./src/record/issue.ts
const latest = (times) => times.reduce((last, time) => (time && time > last ? time : last), '');
const renamesOf = ({ events }) => events.filter(({ kind }) => kind === 'renamed');
const presentText = (issue) => ({
    title: issue.title,
    body: issue.body,
    at: latest([issue.createdAt, issue.editedAt, renamesOf(issue).at(-1)?.at]),
});

;// CONCATENATED MODULE: ./src/record/scope.ts




/** Lists have been seen to lag by eight minutes. */
const OVERLAP = 15 * text_time/* MINUTE */.pY;
/** `labels` are the repository's. A sweep reads every record, which is how it finds those that are gone. */
function scopeOf(mirror, rulebook, labels, sweep) {
    const cursor = latest(recordsOf(mirror).map(({ updatedAt }) => updatedAt));
    const all = sweep || !cursor;
    const stored = new Map(mirror.types.map(({ type, rules }) => [type, rules]));
    const changed = [...new Set([...stored.keys(), ...rulebook.declared])].filter((type) => !rulebook.usable(type) || stored.get(type) !== rulebook.fingerprint(type));
    const wanted = (type) => all || changed.includes(type ?? '');
    const typeLabels = labels.filter((label) => suffixOf(label, TYPE_PREFIX) !== undefined);
    return {
        labels: typeLabels.filter((label) => wanted(suffixOf(label, TYPE_PREFIX))),
        expected: mirror.entries
            .filter(({ record, submission }) => wanted((record ?? submission)?.type))
            .map(({ number }) => number),
        recent: all ? undefined : { cursor, since: (0,text_time/* isoTime */.Ly)(Date.parse(cursor) - OVERLAP), typeLabels },
    };
}

// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
;// CONCATENATED MODULE: ./src/record/moderation.ts




/** GitHub keeps the first revision and the latest 99. */
const KEPT_REVISIONS = 100;
function byWriter(issue) {
    const text = presentText(issue);
    return { text, clearedAt: (0,text_time/* isoTime */.Ly)(Date.parse(text.at) + text_time/* SECOND */.Z2), waiting: false };
}
/** For an issue whose author has no write access. Returns `'history'` if its edit history must be read first. */
function clearanceOf(issue, isWriter, remembered) {
    const given = issue.events.findLast((event) => is(event, 'labeled', APPROVED) && isWriter(event.by));
    const clearedAt = latest([given?.at, remembered]);
    if (!clearedAt)
        return { waiting: true };
    if ((issue.editedAt ?? '') >= clearedAt && !issue.detail)
        return 'history';
    // Times are whole seconds, so an edit in the second of the approval counts as a later one.
    const [cutoff] = [...(issue.detail?.revisions.slice(1) ?? []), ...renamesOf(issue)]
        .filter(({ at, by }) => at >= clearedAt && !isWriter(by))
        .map(({ at }) => at)
        .sort();
    const since = given?.at === clearedAt
        ? issue.events.slice(issue.events.indexOf(given))
        : issue.events.filter(({ at }) => at >= clearedAt);
    // After an edit, Docket removes the label so that it can be added again. That does not withdraw the earlier
    // approval.
    const withdraws = (event) => is(event, 'unlabeled', APPROVED) &&
        !(cutoff && cutoff <= event.at) &&
        !(event.by && (0,thread/* isBot */.w2)(event.by) && isWriter(event.by));
    if (since.some((event) => withdraws(event) || is(event, 'labeled', REJECTED)))
        return { waiting: true };
    if (!cutoff)
        return { text: presentText(issue), clearedAt, waiting: false };
    return { text: textBefore(issue, cutoff), clearedAt, waiting: true };
}
const is = (event, kind, label) => event.kind === kind && event.label === label;
function textBefore(issue, cutoff) {
    const renames = renamesOf(issue);
    const title = renames.find(({ at }) => at >= cutoff)?.previousTitle ?? issue.title;
    const renamedAt = renames.findLast(({ at }) => at < cutoff)?.at;
    if ((issue.editedAt ?? '') < cutoff)
        return { title, body: issue.body, at: latest([issue.createdAt, issue.editedAt, renamedAt]) };
    const revisions = issue.detail?.revisions ?? [];
    const index = Math.max(revisions.findLastIndex(({ at }) => at < cutoff), 0);
    const { text = null, at } = revisions[index] ?? {};
    const pushedOut = index === 0 && revisions.length >= KEPT_REVISIONS;
    return text === null || pushedOut
        ? undefined
        : { title, body: text, at: latest([issue.createdAt, at, renamedAt]) };
}
/** Those whose access `clearanceOf` may ask about. */
const peopleOf = ({ author, events, detail }) => [
    author,
    ...events.filter(({ kind, label }) => kind === 'renamed' || label === APPROVED).map(({ by }) => by),
    ...(detail?.revisions.map(({ by }) => by) ?? []),
].filter((person) => person !== null);
/** The latest rejection, for an issue that carries the label. */
const rejectionOf = ({ events }) => events.findLast((event) => is(event, 'labeled', REJECTED));

;// CONCATENATED MODULE: ./src/record/feedback.ts






/** The labels and comments that tell people where their issue stands. Only what differs is written. */
const feedback_MARK = 'record';
const FAULTS = 'faults';
/** Whether each of Docket's labels belongs on the issue. One that is not named is left as it is. */
function wantedLabels({ moderation, faults }) {
    const wanted = new Map([[INVALID, faults.length > 0]]);
    if (moderation)
        wanted.set(WAITING, moderation === 'waiting');
    // While an issue waits, `approved` is removed, so that someone with write access can approve by adding it.
    if (moderation === 'waiting')
        wanted.set(APPROVED, false);
    return wanted;
}
/** `labels` are the repository's. A new comment comes last, so that the issue can be read back with it. */
function feedbackOn(evaluation, labels, trust) {
    const issue = { number: evaluation.issue.number, nodeId: evaluation.issue.nodeId };
    const effects = [];
    for (const [name, wanted] of wantedLabels(evaluation)) {
        const [present, label] = [(0,thread/* labelOf */.Wy)(evaluation.issue, name), (0,thread/* labelOf */.Wy)({ labels }, name)];
        if (present && !wanted)
            effects.push({ kind: 'unlabel', issue, label: present });
        if (!present && wanted && label)
            effects.push({ kind: 'label', issue, label });
    }
    const ours = commentsOfDocket(evaluation.issue.detail?.comments ?? [], trust);
    const ending = endingOf(evaluation);
    if (ending) {
        effects.push(...(0,marks/* deleteRepeats */.qP)(issue, ours));
        if (ending.close)
            effects.push({ kind: 'close', issue, reason: 'not_planned' });
        if (!ours.some(({ key }) => key === ending.key))
            effects.push({ kind: 'comment', issue, body: (0,marks/* withMark */.kN)(ending.text, feedback_MARK, ending.key) });
        return effects;
    }
    const mended = evaluation.rules ? COMMENTS.mended : COMMENTS.noLongerRecord;
    const body = (0,marks/* withMark */.kN)(evaluation.faults.length > 0 ? COMMENTS.faults(evaluation.faults, !!evaluation.record) : mended, feedback_MARK, FAULTS);
    const [copies, others] = [
        ours.filter(({ key }) => key === FAULTS),
        ours.filter(({ key }) => key !== FAULTS),
    ];
    const post = evaluation.faults.length > 0;
    return [...effects, ...(0,marks/* deleteRepeats */.qP)(issue, others), ...(0,marks/* updateComment */.vv)(issue, copies, body, { post })];
}
/** An issue is closed once for each rejection: if someone reopens it to ask why, it stays open. */
function endingOf({ issue, moderation, submission, }) {
    if (isDuplicateOrOverLimit(submission?.standing) && !issue.events.some(({ kind }) => kind === 'closed'))
        return { key: submission.standing, text: COMMENTS[submission.standing], close: true };
    if (moderation !== 'rejected')
        return undefined;
    const rejection = rejectionOf(issue);
    const since = issue.events.slice(rejection ? issue.events.indexOf(rejection) : 0);
    return {
        key: `rejected-${rejection?.at ?? issue.createdAt}`,
        text: COMMENTS.rejected(rejection?.by?.login),
        close: issue.closedAt === null && !since.some(({ kind }) => kind === 'reopened'),
    };
}
const commentsOfDocket = (comments, trust) => (0,marks/* markedAmong */.VD)(comments, feedback_MARK, trust);

;// CONCATENATED MODULE: ./src/record/secrets.ts


/** A record that push protection refuses is one with a fault, so that the others can still be committed. */
const recordText = ({ record }) => JSON.stringify(record ?? null);
/** The evaluations whose record the branch does not hold yet. */
function unpublished(evaluated, { entries }) {
    const before = new Map(entries.map((entry) => [entry.number, entry]));
    return [...evaluated.values()]
        .filter((evaluation) => evaluation !== null)
        .filter((now) => now.record && recordText(now) !== recordText(before.get(now.issue.number) ?? {}));
}
/** Whether the issue's comment still says that it holds a secret. */
const wasRefused = ({ issue }, trust) => commentsOfDocket(issue.detail?.comments ?? [], trust).some(({ comment }) => comment.body.includes(PUSH_PROTECTION));
const withRefused = (evaluated, refused) => new Map([
    ...evaluated,
    ...refused.map((evaluation) => [
        evaluation.issue.number,
        {
            ...evaluation,
            ...evaluation.ifRefused?.(),
            faults: [...evaluation.faults, { key: '', label: '', message: PROBLEMS.secret }],
            warnings: [...evaluation.warnings, WARNINGS.secret(evaluation.issue.number)],
        },
    ]),
]);

// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
;// CONCATENATED MODULE: ./src/github/record/folder.ts




const within = ({ path }, name) => (path ? `${path}/${name}` : name);
/** Unlike the Contents API, which stops at 1,000 files, a tree is listed whole. */
function folderLookup(github, location, file) {
    const { repo, branch, path } = location;
    const entries = 'entries { name oid object { ... on Tree { entries { name oid } } } }';
    const listing = path
        ? `folder: file(path: ${(0,graphql/* literal */.eu)(path)}) { object { ... on Tree { ${entries} } } }`
        : `tree { ${entries} }`;
    const wanted = `wanted: file(path: ${(0,graphql/* literal */.eu)(within(location, file))}) { object { ... on Blob { oid byteSize isTruncated text } } }`;
    const ref = branch === undefined ? 'defaultBranchRef' : `ref(qualifiedName: ${(0,graphql/* literal */.eu)(`refs/heads/${branch}`)})`;
    return {
        fields: [(0,graphql/* repository */.Jk)(repo, `ref: ${ref} { name target { oid ... on Commit { ${listing} ${wanted} } } }`)],
        needs: 'contents: write',
        tolerate: graphql/* notFound */.mX,
        async read([answer]) {
            if (answer === null) {
                throw new failure/* Failure */.H('missing_permission', `${(0,graphql/* fullName */.fq)(repo)} does not exist, or the token cannot read it. The workflow's token reaches no other private repository: give app_id and app_private_key, or a token that may write there.`);
            }
            const { ref } = answer;
            if (!ref)
                return { branch: branch ?? 'main', head: null, hashes: new Map() };
            const { oid, tree, folder, wanted } = ref.target;
            if (folder && !folder.object?.entries)
                throw new failure/* Failure */.H('path_taken', `${path} in ${(0,graphql/* fullName */.fq)(repo)} is not a folder. Set another path in the config.`);
            const hashes = new Map();
            for (const { name, oid, object } of (tree ?? folder?.object)?.entries ?? []) {
                if (!object?.entries)
                    hashes.set(name, oid);
                for (const inner of object?.entries ?? [])
                    hashes.set(`${name}/${inner.name}`, inner.oid);
            }
            const blob = wanted?.object;
            const text = blob?.oid && (0,decode/* decode */.D)((0,files/* faithfulBytes */.Pl)(blob) ?? (await (0,files/* readBlob */.gm)(github, repo, blob.oid)));
            return { branch: ref.name, head: oid, hashes, text };
        },
    };
}

;// CONCATENATED MODULE: ./src/record/links.ts


/** Links are worked out afresh from all the records, so one joins up whenever its target arrives. */
function linked(records, rulebook) {
    const links = rulebook.declared.flatMap((type) => rulebook.of(type).links);
    const finders = new Map(links.map((link) => [link, finderFor(link, records)]));
    const [edges, broken] = [[], []];
    const backlinks = new Map();
    const forward = records.map((record) => {
        const outgoing = rulebook.of(record.type).links.map((link) => {
            const { field, to: type } = link;
            const find = finders.get(link) ?? (() => undefined);
            const names = namesIn(ownValue(record.fields, field), find);
            for (const value of names.filter((name) => !find(name)))
                broken.push({ from: record.id, field, type, value });
            const targets = [...new Set(names.flatMap((name) => find(name) ?? []))];
            for (const to of targets) {
                edges.push({ from: record.id, field, to });
                if (!backlinks.has(to))
                    backlinks.set(to, []);
                backlinks.get(to)?.push({ type: record.type, id: record.id, field });
            }
            return [field, targets.map((id) => ({ type, id }))];
        });
        return outgoing.length > 0 ? { ...record, links: Object.fromEntries(outgoing) } : record;
    });
    const targeted = new Set(links.map(({ to }) => to));
    const ends = new Set([...edges.flatMap(({ from, to }) => [from, to]), ...broken.map(({ from }) => from)]);
    const nodes = records.filter(({ id }) => ends.has(id)).map(({ id, type, title }) => ({ id, type, title }));
    return {
        records: forward.map((record) => targeted.has(record.type) ? { ...record, backlinks: backlinks.get(record.id) ?? [] } : record),
        graph: { nodes, edges, broken },
    };
}
const scalarsIn = (value) => (isList(value) ? value : [value]).flatMap((item) => typeof item === 'string' || typeof item === 'number' ? String(item).trim() || [] : []);
/** `Smith, Jones & Co` is one name if a record has it, and two if none does. */
const namesIn = (value, find) => scalarsIn(value)
    .flatMap((text) => (isList(value) || find(text) ? text : itemsOf(text)))
    .flatMap((text) => (/^#\d+(\s+#\d+)+$/.test(text) ? text.split(/\s+/) : text));
/** Of two records that go by the same name, the older has it. */
function finderFor({ to, by }, records) {
    const keyOf = (name) => name.normalize('NFC').toLowerCase().replace(/^@/, '').replace(/\s+/g, ' ');
    const index = new Map();
    const targets = records.filter(({ type }) => type === to).reverse();
    for (const { id, title, fields } of targets) {
        const value = by === undefined ? id : (ownValue(fields, by) ?? (by === 'title' ? title : undefined));
        for (const name of scalarsIn(value))
            if (!/^#\d+$/.test(name))
                index.set(keyOf(name), id);
    }
    for (const { id, url } of targets)
        index.set(`#${id}`, id).set(keyOf(url), id);
    return (name) => index.get(keyOf(name));
}

;// CONCATENATED MODULE: ./src/record/page.ts



const PAGE_FILE = 'index.html';
/** Marks a page that Docket wrote, and may therefore overwrite. */
const GENERATOR = '<meta name="generator" content="Docket">';
/** Up to this many characters of data are embedded in the page, which then takes one request and opens from a disk. */
const MAX_EMBEDDED = 256 * 1024;
/** The whole dashboard as one file. `snapshots` holds the text of the files that it shows. */
function pageOf(site, types, snapshots) {
    const needed = [...snapshots].filter(([path]) => path.startsWith('snapshots/') && !path.endsWith('-summary.json'));
    const small = needed.reduce((size, [, text]) => size + text.length, 0) <= MAX_EMBEDDED;
    const manifest = {
        title: site.title,
        url: site.url,
        types: types.map((rules) => manifestOf(rules, site.url)),
        files: Object.fromEntries(needed.map(([path, text]) => [path, small ? JSON.parse(text) : null])),
    };
    const policy = `default-src 'none'; script-src '${hash(site.script)}'; style-src '${hash(site.style)}'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'`;
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${site.title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${site.style}</style>
</head>
<body>
<noscript>This page needs JavaScript. The records are in the folder snapshots, beside it.</noscript>
<script type="application/json" id="manifest">${JSON.stringify(manifest).replaceAll('<', '\\u003c')}</script>
<script>${site.script}</script>
</body>
</html>
`;
}
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#4338ca"/><path d="M9 10h14M9 16h14M9 22h8" stroke="#fff" stroke-width="3" stroke-linecap="round"/></svg>';
const hash = (text) => `sha256-${(0,external_node_crypto_.createHash)('sha256').update(text).digest('base64')}`;
function manifestOf(rules, url) {
    const { type, folder, forms, statuses, privateNames } = rules;
    const label = `labels=${encodeURIComponent(TYPE_PREFIX + type)}`;
    const [form] = forms;
    // A label in the address would replace those of the form, so it is given only if the form lacks it.
    const labelled = form && typeLabelOf(form, type);
    const query = [form && `template=${encodeURIComponent(form.name)}`, !labelled && label].filter(Boolean);
    return {
        type,
        folder,
        newUrl: `${url}/issues/new?${query.join('&')}`,
        statuses: { open: statuses.open ?? [], closed: statuses.closed },
        fields: forms
            .flatMap(({ fields }) => fields)
            .filter(({ key, label }) => !isPrivate(privateNames, key, label))
            .map(({ key, label, type }) => ({ key, label, long: type === 'textarea' })),
    };
}

;// CONCATENATED MODULE: ./src/record/ranking.ts


/** A leaderboard. Equal values share a rank, and the older record is listed first. `records` are by number. */
function rankingOf(records, rules) {
    const { by, per, top = 100, order = 'desc' } = rules;
    const scored = records
        .flatMap((record) => {
        const value = ownValue(record.fields, by);
        return typeof value === 'number' ? { record, value } : [];
    })
        .sort((a, b) => (order === 'desc' ? b.value - a.value : a.value - b.value));
    const seen = new Set();
    const entries = [];
    for (const { record, value } of scored) {
        const key = per === undefined ? String(record.id) : nameIn(record.fields, per);
        if (key === undefined || seen.has(key))
            continue;
        seen.add(key);
        const above = entries.at(-1);
        const name = per === undefined ? record.title : ownValue(record.fields, per);
        const rank = above?.value === value ? above.rank : entries.length + 1;
        entries.push({
            rank,
            id: record.id,
            name: typeof name === 'string' ? name : JSON.stringify(name),
            value,
        });
        if (entries.length === top)
            break;
    }
    return { by, per: per ?? null, order, entries };
}

;// CONCATENATED MODULE: ./src/record/summary.ts
/** A status that the config lists is counted even when no record has it. */
const summaryOf = (records, { statuses: { open, closed } }) => ({
    total: records.length,
    byStatus: tally(records.map(({ status }) => status), open ? [...open, ...closed] : []),
    byPriority: tally(records.map(({ priority }) => priority ?? 'none')),
});
function tally(values, first = []) {
    const counts = new Map(first.map((value) => [value, 0]));
    for (const value of values.toSorted())
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return Object.fromEntries(counts);
}

;// CONCATENATED MODULE: ./src/record/files.ts








/** GitHub reads no blob of over 100 MB, and a file travels as base64 inside a request. */
const MAX_FILE_MB = 40;
function render(mirror, rulebook, site) {
    const { records, graph } = linked(recordsOf(mirror), rulebook);
    const byType = new Map(mirror.types.map(({ type }) => [type, []]));
    for (const record of records)
        byType.get(record.type)?.push(record);
    const shared = new Map();
    for (const [type, list] of byType) {
        const rules = rulebook.of(type);
        shared.set(`snapshots/${rules.folder}.json`, oneItemPerLine({ version: 1, type, records: list }));
        shared.set(`snapshots/${rules.folder}-summary.json`, pretty({ version: 1, type, ...summaryOf(list, rules) }));
        if (rules.ranking)
            shared.set(`snapshots/${rules.folder}-ranking.json`, oneItemPerLine({ version: 1, type, ...rankingOf(list, rules.ranking) }));
    }
    if (rulebook.declared.some((type) => rulebook.of(type).links.length > 0))
        shared.set('snapshots/graph.json', oneItemPerLine({ version: 1, ...graph }));
    if (site)
        shared.set(PAGE_FILE, pageOf(site, mirror.types.map(({ type }) => rulebook.of(type)), shared));
    const files = new Map([
        [MIRROR_FILE, writeMirror({ ...mirror, files: [...shared.keys()].sort() })],
        ...shared,
    ]);
    for (const [path, text] of files) {
        if (Buffer.byteLength(text) <= MAX_FILE_MB * 1024 * 1024)
            continue;
        throw new failure/* Failure */.H('limit_exceeded', `${path} would pass ${MAX_FILE_MB} MB, the most that Docket writes to one file. Turn raw_body off, make long fields private, or mirror fewer records.`);
    }
    for (const record of records)
        files.set(`${rulebook.of(record.type).folder}/${record.id}.json`, pretty(record));
    for (const receipt of receiptsOf(mirror, rulebook))
        files.set(receiptPath(receipt.id), pretty({ version: 1, ...receipt }));
    return { files, graph };
}
function recordPaths(mirror) {
    const folders = new Map(mirror.types.map(({ type, folder }) => [type, folder]));
    return new Set(recordsOf(mirror).map(({ type, id }) => `${folders.get(type) ?? ''}/${id}.json`));
}
/** The files that Docket wrote for this mirror, which are all that it may delete. */
function ownedBy(mirror) {
    const submissions = [
        ...mirror.entries.flatMap(({ submission }) => submission ?? []),
        ...(mirror.refusals ?? []),
    ];
    return new Set([...recordPaths(mirror), ...submissions.map(({ id }) => receiptPath(id)), ...mirror.files]);
}

;// CONCATENATED MODULE: ./src/actions/record/changes.ts







/** It compares with the branch itself, so a file that someone changed or deleted by hand is put back. */
async function changesTo(mirror, step, settings) {
    const { location, hashes, mirror: before } = settings.target;
    const { files, graph } = render(mirror, settings.rulebook, await siteOf(step, settings));
    const stale = [...files].filter(([path, text]) => hashes.get(path) !== (0,commit/* blobSha */.w)(text));
    const gone = [...ownedBy(before)].filter((path) => !files.has(path) && hashes.has(path));
    const [now, then] = [recordPaths(mirror), recordPaths(before)];
    return {
        files: new Map([...stale, ...gone.map((path) => [path, null])].map(([path, text]) => [
            within(location, path),
            text,
        ])),
        written: stale.map(([path]) => path).filter((path) => now.has(path)),
        removed: gone.filter((path) => then.has(path)),
        graph,
    };
}
async function siteOf(step, { rulebook: { config }, source, target }) {
    if (!config.site)
        return undefined;
    await checkPage(target);
    const { default: bundle } = await __webpack_require__.e(/* import() */ 152).then(__webpack_require__.t.bind(__webpack_require__, 4152, 19));
    const title = (config.site === true ? undefined : config.site.title) ?? (0,graphql/* fullName */.fq)(step.run.repo);
    return { ...bundle, title, url: source.url };
}
async function checkPage({ github, location, hashes, mirror }) {
    const sha = hashes.get(PAGE_FILE);
    if (sha === undefined || mirror.files.includes(PAGE_FILE))
        return;
    if ((await (0,files/* readBlob */.gm)(github, location.repo, sha)).includes(GENERATOR))
        return;
    throw new failure/* Failure */.H('path_taken', `${within(location, PAGE_FILE)} in ${(0,graphql/* fullName */.fq)(location.repo)} is a page that Docket did not write, and site: true would replace it. Move it, or set another path in the config.`);
}

// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
;// CONCATENATED MODULE: ./src/record/record.ts




/** `moderated` keeps the labels of moderation out of the record. */
function recordOf(issue, text, content, rules, moderated) {
    const ours = moderated ? [INVALID, WAITING, APPROVED, REJECTED] : [INVALID];
    const shown = issue.events.filter(({ kind, label = '' }) => kind !== 'renamed' && !ours.includes(label));
    return {
        id: issue.number,
        type: rules.type,
        title: text.title,
        status: statusOf(issue, rules),
        priority: suffixesOn(issue, 'priority:').find(Boolean) ?? priorityIn(content.fields),
        labels: issue.labels
            .map(({ name }) => name)
            .filter((name) => !ours.includes(name.toLowerCase()))
            .sort(),
        state: issue.closedAt === null ? 'open' : 'closed',
        author: issue.author?.login ?? null,
        assignees: issue.assignees.toSorted(),
        url: issue.url,
        createdAt: issue.createdAt,
        updatedAt: latest([text.at, issue.closedAt, ...shown.map(({ at }) => at)]),
        closedAt: issue.closedAt,
        fields: content.fields,
        ...(rules.rawBody && { rawBody: content.redacted ?? text.body }),
    };
}
function statusOf(issue, { statuses: { open, closed } }) {
    const labelled = suffixesOn(issue, 'status:').filter(Boolean);
    if (issue.closedAt !== null)
        return labelled.find((status) => closed.includes(status)) ?? closed[0] ?? 'done';
    return labelled.find((status) => !open || [...open, ...closed].includes(status)) ?? open?.[0] ?? 'backlog';
}
/** The status labels that the type's own list leaves out. */
const strayStatuses = (issue, { statuses: { open, closed } }) => open ? suffixesOn(issue, 'status:').filter((status) => ![...open, ...closed].includes(status)) : [];
function priorityIn(fields) {
    const [, answer] = Object.entries(fields).find(([key]) => normalizeName(key) === 'priority') ?? [];
    const [first] = [answer].flat();
    return typeof first === 'string' || typeof first === 'number'
        ? String(first).trim().toLowerCase() || null
        : null;
}
/**
 * When an issue can no longer give a valid record, its last one stays, less any field that has since become private.
 */
function withoutNewlyPrivate(record, rules, privateNames, { tainted = [] }) {
    const { rawBody, ...rest } = record;
    const holdsPrivateHeading = (value) => typeof value === 'string' && isPrivate(privateNames, ...strayHeadings(value));
    const isTainted = (key, value) => tainted.some((leak) => leak.key === key && leak.value !== undefined && canonical(leak.value) === canonical(value));
    const entries = Object.entries(record.fields).filter(([key, value]) => !isPrivate(privateNames, key) && !holdsPrivateHeading(value) && !isTainted(key, value));
    const fields = Object.fromEntries(entries);
    const bodyLeaks = holdsPrivateHeading(rawBody) || tainted.some(({ text }) => text && rawBody?.includes(text));
    const whole = entries.length === Object.keys(record.fields).length && !bodyLeaks;
    const labelled = record.labels.some((label) => suffixOf(label, 'priority:'));
    return {
        ...rest,
        priority: labelled ? record.priority : priorityIn(fields),
        fields,
        ...(rawBody !== undefined && rules.rawBody && whole && { rawBody }),
    };
}

;// CONCATENATED MODULE: ./src/record/evaluate.ts












/**
 * `before` is the mirror's entry for the issue. Returns `'detail'` if the issue must first be read again with its
 * edit history and comments.
 */
function evaluateIssue(issue, before, context) {
    const evaluation = evaluationOf(issue, before, context);
    if (evaluation === 'history')
        return 'detail';
    const needsComments = evaluation.faults.length > 0 || evaluation.moderation === 'rejected' || (0,thread/* labelOf */.Wy)(issue, INVALID);
    return needsComments && !issue.detail ? 'detail' : evaluation;
}
const rulesFor = (issue, rulebook) => suffixesOn(issue, TYPE_PREFIX)
    .filter((type) => rulebook.usable(type))
    .map((type) => rulebook.of(type))[0];
function evaluationOf(issue, before, context) {
    const { rulebook, trust } = context;
    const rules = rulesFor(issue, rulebook);
    const warnings = suffixesOn(issue, TYPE_PREFIX)
        .filter((type) => type !== rules?.type)
        .map((type) => (rulebook.usable(type) ? WARNINGS.secondType : WARNINGS.unusableType)(issue.number, type));
    if (!rules)
        return { issue, faults: [], warnings };
    warnings.push(...strayStatuses(issue, rules).map((status) => WARNINGS.strayStatus(issue.number, status, rules.type)));
    const privateNames = privateNamesFor(issue, rules, rulebook);
    const stored = before?.record?.type === rules.type ? before.record : undefined;
    const read = (text) => contentAt(issue, text, rules, privateNames, stored?.fields);
    const present = read(presentText(issue));
    if (present === 'history')
        return present;
    const id = before?.submission?.id ?? submissionIn(issue, trust);
    const submitted = (standing) => id === undefined
        ? undefined
        : { id, type: rules.type, at: issue.createdAt, key: limitKey(rules, present.fields), standing };
    const moderated = isModerated(issue, rules, before);
    if (moderated && (0,thread/* labelOf */.Wy)(issue, REJECTED))
        return { issue, rules, submission: submitted('rejected'), moderation: 'rejected', faults: [], warnings };
    const clearance = moderated
        ? clearanceFor(issue, before, context)
        : { text: presentText(issue), waiting: false };
    if (clearance === 'history')
        return clearance;
    const { text, clearedAt, waiting } = clearance;
    const content = text && (text.body === issue.body ? present : read(text));
    if (content === 'history')
        return content;
    for (const name of new Set([...(present.unmatched ?? []), ...(content?.unmatched ?? [])]))
        warnings.push(WARNINGS.unmatchedPrivate(issue.number, name, rules.type));
    const lastGood = (text ?? clearedAt) ? stored : undefined;
    const fresh = text && content?.faults.length === 0 ? recordOf(issue, text, content, rules, moderated) : undefined;
    const asBefore = () => {
        const record = lastGood && withoutNewlyPrivate(lastGood, rules, privateNames, content ?? present);
        const standing = record ? 'published' : waiting ? 'awaiting_approval' : 'invalid';
        return { record, clearedAt: record && before?.clearedAt, submission: submitted(standing) };
    };
    return {
        issue,
        rules,
        ...(fresh ? { record: fresh, clearedAt, submission: submitted('published') } : asBefore()),
        ifRefused: asBefore,
        moderation: moderated ? (waiting ? 'waiting' : 'cleared') : undefined,
        faults: present.faults,
        warnings,
    };
}
/**
 * The content of one version of the text. Only the edit history shows whether a missing private section was ever there,
 * or, with no form, whether one was added after the answers. So this returns `'history'` until that has been read.
 */
function contentAt(issue, text, rules, privateNames, published) {
    const parsed = readBody(text.body, rules.forms);
    const content = contentOf(parsed, rules, privateNames);
    const needsHistory = reliesOnHeadings(parsed, rules)
        ? !hasFields(content, published)
        : missingPrivateFields(parsed, privateNames).length > 0;
    if (issue.editedAt === null || !needsHistory)
        return content;
    if (!issue.detail)
        return 'history';
    const earlier = issue.detail.revisions.filter(({ at }) => at <= text.at);
    return contentOf(parsed, rules, privateNames, earlier.map((then) => (then.text === null ? null : readBody(then.text, rules.forms))), published);
}
const isModerated = (issue, rules, before) => rules !== undefined && (rules.moderation || needsApproval(issue, before));
/**
 * A writer's issue needs no approval. A moderated submission does: Docket opened its issue, but an outsider wrote it.
 */
function clearanceFor(issue, before, { trust, hasWriteAccess }) {
    const isWriter = (person) => (0,state_trust/* trusts */.i)(trust, person) || hasWriteAccess(person);
    return isWriter(issue.author) && !needsApproval(issue, before)
        ? byWriter(issue)
        : clearanceOf(issue, isWriter, before?.clearedAt);
}
/**
 * The names to keep private for an issue. Its body came from the form of its first type, so the private fields of
 * every type that it has had are hidden. Renaming a label leaves no event, so an undeclared type may be any declared
 * one renamed, and hides the private fields of them all.
 */
function privateNamesFor({ events }, rules, rulebook) {
    const types = events.flatMap(({ label = '' }) => suffixOf(label, TYPE_PREFIX) ?? []);
    const possible = rulebook.declared.includes(rules.type) ? [] : rulebook.declared;
    return [...new Set([rules.type, ...types, ...possible])].flatMap((type) => rulebook.of(type).privateNames);
}

;// CONCATENATED MODULE: ./src/actions/record/held-issues.ts





/** The most people whom one run asks about by name, so that a flood of issues cannot use up the rate limit. */
const MAX_ASKED = 100;
const doubtText = (issues) => `A run asks for the roles of at most ${MAX_ASKED} people, which left out those of ${(0,markdown/* count */.U9)(issues, 'issue')}. The next scheduled or manual run goes on with them.`;
/** Whether an earlier run has held the issue, and no approval has come since. Holding it on then changes nothing. */
const staysHeld = ({ issue, before, named }) => !named && !before?.record && !!(0,thread/* labelOf */.Wy)(issue, WAITING) && !(0,thread/* labelOf */.Wy)(issue, APPROVED);
const urgency = (held) => held.named ? 0 : (0,thread/* labelOf */.Wy)(held.issue, APPROVED) ? 1 : staysHeld(held) ? 3 : 2;
/**
 * Asks whether the people of issues that the listed roles would hold have write access through a team, the most
 * urgent first. Only a sweep asks again about an issue that is held already. Returns the issues left in doubt.
 */
async function confirmWriters(roles, inDoubt, issues, sweep) {
    const doubtful = new Set();
    const ordered = issues
        .filter((held) => sweep || !staysHeld(held))
        .sort((a, b) => urgency(a) - urgency(b) ||
        (0,text_time/* byTime */.XL)(b.issue.touchedAt, a.issue.touchedAt) ||
        b.issue.number - a.issue.number);
    for (const held of ordered)
        for (const person of peopleOf(held.issue).filter(inDoubt)) {
            if (roles.askedCount < MAX_ASKED || roles.wasAsked(person))
                await roles.confirm(person, ['write']);
            else if (!staysHeld(held))
                doubtful.add(held.issue);
        }
    return doubtful;
}

// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/github/repo-parts.ts
var repo_parts = __webpack_require__(9320);
;// CONCATENATED MODULE: ./src/github/record/touched.ts



/** Bare numbers of the issues with any of these labels, or of those touched since a time. The last touched is first. */
function touchedLookup(repo, list) {
    const filter = 'labels' in list
        ? `labels: ${JSON.stringify(list.labels)}`
        : `filterBy: { since: ${(0,graphql/* literal */.eu)(list.since)} }`;
    return (0,repo_parts/* inRepo */.u)(repo, {
        fields: `issues(first: 100, ${filter}, ${issue_lists/* CHANGED_FIRST */.Eu}${(0,graphql/* after */.Pl)(list.cursor)}) { ${graphql/* PAGE_INFO */.nW} nodes { number updatedAt } }`,
        needs: 'issues: read',
        read(node) {
            const { nodes, pageInfo } = node.issues;
            if (!pageInfo.hasNextPage)
                return { issues: nodes };
            if (pageInfo.endCursor === null)
                throw (0,graphql/* cutShort */.VV)();
            return { issues: nodes, next: { ...list, cursor: pageInfo.endCursor } };
        },
    });
}

;// CONCATENATED MODULE: ./src/actions/record/lost-labels.ts


/** A run that does not move the cursor reads no more pages than this. Nothing is lost: the run that moves it reads on. */
const USUAL_PAGES = 2;
/**
 * Finds the mirrored issues that have lost their `record:` label, which no list by label shows. It reads the issues
 * that were touched beside those that are labelled, a page of each for one point, and stops when either list ends.
 */
class LostLabels {
    repo;
    recent;
    touched;
    labelled;
    /** The mirrored issues that have not been seen with a label. */
    unseen;
    pages = 0;
    constructor(repo, recent, mirrored) {
        this.repo = repo;
        this.recent = recent;
        this.touched = recent && { since: recent.since };
        this.labelled = recent?.typeLabels.length ? { labels: recent.typeLabels } : undefined;
        this.unseen = new Set(mirrored);
    }
    /** `latest` is the newest change among the records that this run has read. */
    goesOn(latest) {
        return !!this.touched && (this.pages < USUAL_PAGES || latest > (this.recent?.cursor ?? ''));
    }
    /** The next page of each list. */
    lookups(latest) {
        const page = (list) => list && this.goesOn(latest) ? touchedLookup(this.repo, list) : (0,github_lookup/* known */.eO)(undefined);
        return { touched: page(this.touched), stillLabelled: page(this.labelled) };
    }
    /** The issues to read by number, which alone can tell. */
    take({ touched, stillLabelled }) {
        if (!touched)
            return [];
        this.pages++;
        // Both lists are in one order, so the labelled one has come at least as far back.
        for (const { number } of stillLabelled?.issues ?? [])
            this.unseen.delete(number);
        const lost = touched.issues.map(({ number }) => number).filter((number) => this.unseen.has(number));
        // Pages older than the cursor are read only while they reveal a loss.
        const more = lost.length > 0 || (touched.issues.at(-1)?.updatedAt ?? '') > (this.recent?.cursor ?? '');
        [this.touched, this.labelled] = [more ? touched.next : undefined, stillLabelled?.next];
        if (!this.touched || this.labelled)
            return lost;
        this.touched = undefined;
        return [...this.unseen];
    }
}

;// CONCATENATED MODULE: ./src/actions/record/reader.ts











const DETAILS_PER_REQUEST = 50;
const ROLES_PER_REQUEST = 200;
/**
 * Reads issues until each is evaluated. What one page turns out to need, such as roles and edit histories, is asked
 * for in the same request as the next page.
 */
class RecordReader {
    step;
    settings;
    evaluated = new Map();
    /** Issues that have been read, and wait for some roles to be known before they are evaluated. */
    pending = new Map();
    wanted = new Set();
    unchecked = new Map();
    /** Issues that wait for approval, as far as the listed roles tell. */
    held = new Map();
    doubtful = new Set();
    /** What the lists show. An issue is judged by more only if these would hold it, so that every run judges it alike. */
    roles;
    entries;
    context;
    constructor(step, settings) {
        this.step = step;
        this.settings = settings;
        const { rulebook, trust, allRoles, target } = settings;
        this.roles = new Map(allRoles);
        this.entries = new Map(target.mirror.entries.map((entry) => [entry.number, entry]));
        this.context = {
            rulebook,
            trust,
            hasWriteAccess: (person) => !!person && (0,thread/* atLeast */.jZ)(this.roles.get(person.id), 'write'),
        };
    }
    /** `named` are read by number, since lists lag. Nothing, if the config has changed since it was read. */
    async read(scope, named) {
        const { github, run: { repo }, } = this.step;
        const page = (list) => list ? pageLookup(github, repo, list) : (0,github_lookup/* known */.eO)({ issues: [] });
        let labelled = scope.labels.length > 0 ? { labels: scope.labels } : undefined;
        // An issue that is no longer a record may still have a label of Docket's to lose.
        let recent = scope.recent && {
            labels: [...scope.recent.typeLabels, INVALID, WAITING],
            since: scope.recent.since,
        };
        const lost = new LostLabels(repo, scope.recent, this.entries.keys());
        const expected = [...scope.expected];
        for (const number of named)
            this.wanted.add(number);
        const { issue, sender } = this.step.run.payload;
        // The event's people are the likeliest to matter, and asking now saves a request later.
        for (const person of this.settings.allRoles ? [] : [issue?.user, sender])
            if (person)
                this.unchecked.set(person.id, person);
        let first = true;
        while (first ||
            labelled ||
            recent ||
            lost.goesOn(this.latest) ||
            this.wanted.size + this.unchecked.size > 0) {
            const numbers = [...this.wanted].slice(0, DETAILS_PER_REQUEST);
            const people = [...this.unchecked.values()].slice(0, ROLES_PER_REQUEST);
            const lookups = {
                labelled: page(labelled),
                recent: page(recent),
            };
            const read = await (0,github_lookup/* ask */.kA)(github, {
                ...lookups,
                ...lost.lookups(this.latest),
                detailed: detailLookup(github, repo, numbers),
                roles: this.settings.roles.list(people),
                unlisted: first ? (0,issues/* unlistedLookup */.pU)(github, repo, this.settings.listed) : (0,github_lookup/* known */.eO)(undefined),
                current: first ? this.settings.current : (0,github_lookup/* known */.eO)(true),
            }, { to: 'read the issues' });
            if (!read.current)
                return undefined;
            for (const { id } of people)
                this.setRole(id, read.roles.get(id));
            for (const issue of [...read.labelled.issues, ...read.recent.issues])
                if (!this.has(issue.number))
                    this.pending.set(issue.number, issue);
            for (const [number, issue] of read.detailed)
                this.take(number, issue);
            labelled = read.labelled.next;
            recent = this.needsNextPage(read.recent.issues, scope, named) ? read.recent.next : undefined;
            for (const { number } of read.unlisted?.issues ?? [])
                expected.push(number);
            expected.push(...lost.take(read));
            // Lists lag, so an issue that no list showed is read by number before it counts as gone.
            if (!labelled && !recent)
                for (const number of expected.splice(0))
                    if (!this.has(number))
                        this.wanted.add(number);
            for (const issue of this.pending.values())
                this.evaluate(issue);
            if (!labelled && !recent && this.wanted.size + this.unchecked.size === 0)
                await this.evaluateHeld(named, !scope.recent);
            first = false;
        }
        if (this.doubtful.size > 0)
            this.step.log.warning(doubtText(this.doubtful.size));
        return this.evaluated;
    }
    /** The newest change among the records read so far. */
    get latest() {
        return latest([...this.evaluated.values()].map((evaluation) => evaluation?.record?.updatedAt));
    }
    has(number) {
        return this.evaluated.has(number) || this.pending.has(number) || this.wanted.has(number);
    }
    setRole(id, role) {
        this.roles.set(id, role);
        this.unchecked.delete(id);
    }
    take(number, issue) {
        this.wanted.delete(number);
        if (issue)
            this.pending.set(number, issue);
        else
            this.evaluated.set(number, null);
    }
    evaluate(issue) {
        const { rulebook, trust, allRoles } = this.settings;
        const before = this.entries.get(issue.number);
        const asks = !allRoles && isModerated(issue, rulesFor(issue, rulebook), before);
        const unknown = asks
            ? peopleOf(issue).filter((person) => !this.roles.has(person.id) && !(0,state_trust/* trusts */.i)(trust, person))
            : [];
        for (const person of unknown)
            this.unchecked.set(person.id, person);
        if (unknown.length > 0)
            return;
        this.pending.delete(issue.number);
        const evaluation = evaluateIssue(issue, before, this.context);
        if (evaluation === 'detail')
            this.wanted.add(issue.number);
        else
            this.evaluated.set(issue.number, evaluation);
        if (evaluation !== 'detail' && evaluation.moderation === 'waiting')
            this.held.set(issue.number, issue);
    }
    /** Evaluates the held issues again, with the access that people have through a team. */
    async evaluateHeld(named, sweep) {
        const { roles, trust } = this.settings;
        const hasWriteAccess = (person) => this.context.hasWriteAccess(person) || (!!person && (0,thread/* atLeast */.jZ)(roles.found.get(person.id), 'write'));
        const inDoubt = (person) => !(0,thread/* isBot */.w2)(person) && !(0,state_trust/* trusts */.i)(trust, person) && !hasWriteAccess(person);
        const held = [...this.held].map(([number, issue]) => ({
            issue,
            before: this.entries.get(number),
            named: named.includes(number),
        }));
        this.held.clear();
        const doubtful = await confirmWriters(roles, inDoubt, held, sweep);
        for (const { issue, before } of held) {
            const evaluation = evaluateIssue(issue, before, { ...this.context, hasWriteAccess });
            if (evaluation === 'detail')
                this.wanted.add(issue.number);
            else if (evaluation.moderation === 'waiting' && doubtful.has(issue)) {
                // Nothing new of it is published, and its labels stay, since they may hold a writer's approval.
                this.evaluated.set(issue.number, { ...evaluation, moderation: undefined });
                this.doubtful.add(issue.number);
            }
            else
                this.evaluated.set(issue.number, evaluation);
        }
    }
    /**
     * Whether to read another page of recent issues. Pages older than the cursor are read only while they reveal missed
     * changes, because a bulk import can put thousands of issues into the overlap.
     */
    needsNextPage(issues, { recent }, named) {
        const cursor = recent?.cursor ?? '';
        const missed = (issue) => {
            const record = this.entries.get(issue.number)?.record;
            const changedAt = [presentText(issue).at, issue.events.at(-1)?.at ?? ''];
            if (issue.touchedAt > cursor || named.includes(issue.number))
                return false;
            return record
                ? changedAt.some((at) => at > record.updatedAt)
                : rulesFor(issue, this.settings.rulebook) !== undefined;
        };
        return (issues.at(-1)?.touchedAt ?? '') > cursor || issues.some(missed);
    }
}

;// CONCATENATED MODULE: ./src/actions/record/report.ts



/** The runner shows ten warnings for a step. */
const MAX_WARNINGS = 10;
const MAX_LISTED = 50;
function commitMessage({ written, removed }) {
    const [only] = [...written, ...removed];
    if (only === undefined)
        return 'Update the files beside the records';
    if (written.length + removed.length === 1)
        return `${written.length > 0 ? 'Write' : 'Remove'} ${only}`;
    return `Sync records: ${written.length} written, ${removed.length} removed`;
}
/** The step's result. It names issues and fields, and never quotes an answer that failed, which may be private. */
function report(step, outcome) {
    const { evaluations, changes, sha, receipt, feedbackFailure } = outcome;
    const held = evaluations.filter(({ moderation }) => moderation === 'waiting');
    const invalid = evaluations.filter(({ faults }) => faults.length > 0);
    const read = new Set(evaluations.map(({ issue }) => issue.number));
    const { broken } = changes.graph;
    const warnings = evaluations.flatMap((evaluation) => evaluation.warnings);
    const fresh = [...warnings, ...broken.filter(({ from }) => read.has(from)).map(WARNINGS.brokenLink)];
    for (const warning of fresh.slice(0, MAX_WARNINGS))
        step.log.warning((0,markdown/* oneLine */.TN)(warning));
    const numbers = {
        written: changes.written.length,
        removed: changes.removed.length,
        held: held.length,
        invalid: invalid.length,
    };
    const issues = (list) => (0,markdown/* series */.Ul)(list.map(({ issue }) => `[#${issue.number}](${issue.url})`), MAX_LISTED);
    const notes = [...warnings, ...broken.map(WARNINGS.brokenLink)];
    const { headline, ...status } = report_statusOf(step, outcome);
    return {
        ...status,
        ...(feedbackFailure && {
            status: 'error',
            reason: feedbackFailure.reason,
            failure: feedbackFailure.message,
        }),
        outputs: { commit_sha: sha, ...numbers, receipt: receipt && JSON.stringify(receipt) },
        summary: (0,markdown/* paragraphs */.qN)(headline, receipt && `Submission ${(0,markdown/* code */.aY)(receipt.id)} is ${receipt.status}. ${receipt.message}`, (0,markdown/* table */.tp)(['Written', 'Removed', 'Held', 'Invalid'], [Object.values(numbers).map(String)]), held.length > 0 && `Waiting for approval: ${issues(held)}.`, invalid.length > 0 && `Failing their checks, as a comment on each explains: ${issues(invalid)}.`, notes
            .slice(0, MAX_LISTED)
            .map((note) => `- ${(0,markdown/* plain */.pj)(note)}`)
            .join('\n'), notes.length > MAX_LISTED && `…and ${notes.length - MAX_LISTED} more.`),
    };
}
function report_statusOf(step, { target, changes, sha, notARecord, unopened }) {
    const where = `${(0,markdown/* code */.aY)(target.branch)} of ${(0,graphql/* fullName */.fq)(target.location.repo)}`;
    const files = (0,markdown/* count */.U9)(changes.files.size, 'file');
    if (sha)
        return {
            status: 'synced',
            reason: 'committed',
            headline: `Committed ${files} to ${where}, as ${sha.slice(0, 7)}.`,
        };
    if (unopened)
        return { status: 'skipped', reason: 'dry_run', headline: 'Would accept the submission.' };
    if (step.dryRun && changes.files.size > 0)
        return { status: 'skipped', reason: 'dry_run', headline: `Would commit ${files} to ${where}.` };
    if (notARecord)
        return { status: 'skipped', reason: 'not_a_record', headline: 'The issue has no `record:` label.' };
    return { status: 'unchanged', reason: 'up_to_date', headline: `The records on ${where} are up to date.` };
}

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/thread.ts
var github_thread = __webpack_require__(703);
;// CONCATENATED MODULE: ./src/github/record/source.ts





const typeLabels = (cursor) => `labels(first: 100, query: ${(0,graphql/* literal */.eu)(TYPE_PREFIX.slice(0, -1))}${(0,graphql/* after */.Pl)(cursor)}) { ${graphql/* PAGE_INFO */.nW} nodes { id name } }`;
function sourceLookup(github, repo) {
    const needs = 'issues: read';
    const types = (0,repo_parts/* pagedPart */.j)(github, repo, needs, typeLabels);
    return {
        fields: [(0,graphql/* repository */.Jk)(repo, `id databaseId url ${types.fields} ${(0,github_thread/* labelFields */.Mj)(Object.keys(COLOURS))}`)],
        needs,
        async read([answer]) {
            const node = answer;
            const labels = (await types.read(node)).map(({ id, name }) => ({ name, nodeId: id }));
            return { id: node.databaseId, nodeId: node.id, url: node.url, labels: [...labels, ...(0,github_thread/* labelsIn */.xS)(node)] };
        },
    };
}
/** Every listed role by its person's id, if one page holds them all. Otherwise nothing, and people are listed by name. */
const allRolesLookup = (repo) => ({
    fields: [
        (0,graphql/* repository */.Jk)(repo, 'collaborators(first: 100) { pageInfo { hasNextPage } edges { permission node { databaseId } } }'),
    ],
    tolerate: (error) => error.path?.length === 2,
    read([answer]) {
        const { collaborators } = answer;
        if (!collaborators || collaborators.pageInfo.hasNextPage)
            return undefined;
        return new Map((0,github_roles/* listedIn */.t)(collaborators));
    },
});
/** A value that changes when any of these files or folders does, on the default branch. */
const revisionLookup = (repo, paths) => ({
    fields: [
        (0,graphql/* repository */.Jk)(repo, paths.map((path, at) => `p${at}: object(expression: ${(0,graphql/* literal */.eu)(`HEAD:${path}`)}) { oid }`).join(' ')),
    ],
    needs: 'contents: read',
    read: ([answer]) => JSON.stringify(answer),
});

// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
;// CONCATENATED MODULE: ./src/actions/record/send-feedback.ts












/** GitHub lets a token create 80 things a minute. */
const MAX_ISSUES = 35;
/**
 * Labels and comments on the issues, newest first. What goes wrong is returned, not thrown, since the records
 * must be written all the same. `prepare` also creates the labels that people will need.
 */
async function sendFeedback(step, settings, evaluations, prepare) {
    try {
        const labels = await ensureLabels(step, settings, evaluations, prepare);
        const plans = evaluations
            .toSorted((a, b) => b.issue.number - a.issue.number)
            .map((evaluation) => feedbackOn(evaluation, labels, settings.trust))
            .filter((effects) => effects.length > 0);
        if (plans.length > MAX_ISSUES)
            step.log.warning(`The labels or comments of ${(0,markdown/* count */.U9)(plans.length - MAX_ISSUES, 'more issue')} wait for the next scheduled or manual run.`);
        await apply(step, settings, plans.slice(0, MAX_ISSUES).flat());
        // GitHub may have refused to create a label in its colour. Adding one by name creates it in grey.
        for (const evaluation of evaluations
            .filter((each) => lacking([each], labels).length > 0)
            .slice(0, MAX_ISSUES))
            await (0,issues/* addLabels */.Nl)(step.github, step.run.repo, evaluation.issue.number, lacking([evaluation], labels));
        return undefined;
    }
    catch (error) {
        if (error instanceof errors/* GitHubError */.y_)
            return error;
        throw error;
    }
}
const lacking = (evaluations, labels) => [
    ...new Set(evaluations.flatMap((evaluation) => [...wantedLabels(evaluation)].flatMap(([name, on]) => (on ? name : [])))),
].filter((name) => !(0,thread/* labelOf */.Wy)({ labels }, name));
/**
 * Creates missing labels. GitHub does not apply a form's label that does not exist, and a moderator cannot pick one.
 */
async function ensureLabels(step, { rulebook, source }, evaluations, prepare) {
    if (step.dryRun)
        return [...source.labels, ...lacking(evaluations, source.labels).map((name) => ({ name, nodeId: '' }))];
    const waiting = evaluations.some(({ moderation }) => moderation === 'waiting');
    if (!prepare && !waiting && lacking(evaluations, source.labels).length === 0)
        return source.labels;
    const moderated = evaluations.some(({ moderation }) => moderation) ||
        rulebook.declared.some((type) => rulebook.of(type).moderation);
    const inUse = rulebook.declared.length > 0 || evaluations.some(({ rules }) => rules);
    const labelsOfType = (type) => {
        const spelled = rulebook.of(type).forms.flatMap((form) => typeLabelOf(form, type) ?? []);
        return spelled.length > 0 ? spelled : [TYPE_PREFIX + type];
    };
    const names = [
        ...new Set(rulebook.declared.flatMap(labelsOfType)),
        ...(inUse ? [INVALID] : []),
        ...(moderated ? [WAITING, APPROVED, REJECTED] : []),
    ];
    const missing = names.filter((name) => !(0,thread/* labelOf */.Wy)(source, name));
    if (missing.length === 0)
        return source.labels;
    const issue = { number: 0, nodeId: '' };
    await new issue_writer/* IssueWriter */.Du(step).write(missing.map((name) => ({
        kind: 'create-label',
        issue,
        repository: source,
        name,
        color: COLOURS[name] ?? '5319e7',
    })));
    return (await (0,github_lookup/* askFor */.dq)(step.github, sourceLookup(step.github, step.run.repo), 'read the labels')).labels;
}
/** A locked or deleted issue is passed over. Any other refusal would also hit the remaining issues, so it is thrown. */
function apply(step, { trust }, effects) {
    const writer = new issue_writer/* IssueWriter */.Du(step, ({ error }) => error.reason === 'issue_locked' || error.status === 404);
    return writer.write(effects, `number ${NEWEST_COMMENTS}`, async ({ left, issue: last }) => {
        const posts = effects.filter((effect) => effect.kind === 'comment');
        const unread = posts.map(({ issue }) => issue.number).filter((number) => number !== last?.number);
        const read = await (0,github_lookup/* askFor */.dq)(step.github, detailLookup(step.github, step.run.repo, unread), 'read the comments');
        const ours = ({ issue: { number } }) => commentsOfDocket(number === last?.number
            ? last.comments.nodes.map(thread_nodes/* bareCommentOf */.Ho)
            : (read.get(number)?.detail?.comments ?? []), trust);
        const isPosted = (effect) => effect.kind === 'comment' && ours(effect).some(({ key }) => key === (0,marks/* markIn */.bk)(effect.body)?.key);
        // A racing run may have posted the same comment. Whichever run wrote later sees both, and deletes the repeat.
        const repeats = posts.flatMap((post) => (0,marks/* deleteRepeats */.qP)(post.issue, ours(post)));
        return (effects = [...repeats, ...left.filter((effect) => !isPosted(effect))]);
    });
}

;// CONCATENATED MODULE: ./src/actions/record/attempt.ts














/**
 * One try, which returns nothing if it must start over. The branch is read before the issues, so a commit that
 * lands rests on a later view of them than the commit before it.
 */
async function attempt(step, settings, task) {
    const { rulebook, source, target } = settings;
    const { number, sweep, opener, suspects = [] } = task;
    const scope = scopeOf(target.mirror, rulebook, source.labels.map(({ name }) => name), sweep);
    // Another run has already committed this run's submission, so there is nothing left to do. In a burst, runs that
    // went on to commit each other's submissions would use up the rate limit by racing.
    const overtaken = !task.again?.length && target.mirror.entries.some((entry) => entry.number === opener?.opened);
    const read = overtaken
        ? { evaluated: new Map() }
        : await readIssues(step, settings, scope, task);
    if (!read)
        return undefined;
    const { refused } = read;
    const secretsIn = (some) => (0,push_protection/* withSecrets */.a)(target.github, target.location.repo, step.dryRun ? [] : some, recordText);
    const suspected = unpublished(read.evaluated, target.mirror).filter((each) => suspects.includes(each.issue.number) || wasRefused(each, settings.trust));
    const evaluated = withRefused(read.evaluated, await secretsIn(suspected));
    const evaluations = [...evaluated.values()].filter((evaluation) => evaluation !== null);
    const mirror = withRefusal(updatedMirror(target.mirror, evaluated, rulebook), refused);
    const notARecord = number !== undefined &&
        !evaluated.get(number)?.rules &&
        !target.mirror.entries.some((entry) => entry.number === number);
    // Do not create the target folder while there is nothing to put in it.
    const idle = target.mirror.files.length + mirror.entries.length === 0 && (notARecord || mirror.types.length === 0);
    const planned = await changesTo(mirror, step, settings);
    const changes = idle || overtaken ? { ...planned, files: new Map() } : planned;
    // Labels and comments come before the commit: once it has landed, later runs no longer read the older issues.
    const feedbackFailure = await sendFeedback(step, settings, evaluations, !opener && (!scope.recent || scope.labels.length > 0));
    const receipt = opener && receiptsOf(mirror, rulebook).find(({ id }) => id === opener.submission.id);
    const unopened = step.dryRun && opener !== undefined && !receipt;
    const outcome = {
        target,
        evaluations,
        changes,
        notARecord,
        receipt,
        unopened,
        feedbackFailure,
        outdated: [],
    };
    const writes = [...changes.files].map(([path, text]) => `${text === null ? 'delete' : 'write'} ${path}`);
    if ((0,dry_run/* isDryRun */.v)(step, writes) || writes.length === 0)
        return outcome;
    let sha;
    try {
        sha = await attempt_commit(target, changes);
    }
    catch (error) {
        const found = (0,push_protection/* isSecretRefusal */.h)(error) ? await secretsIn(unpublished(evaluated, target.mirror)) : [];
        const more = found.map(({ issue }) => issue.number).filter((each) => !suspects.includes(each));
        if (more.length === 0)
            throw error;
        return attempt(step, settings, { ...task, suspects: [...suspects, ...more] });
    }
    return sha === undefined
        ? undefined
        : { ...outcome, sha, outdated: await outdated(step, evaluated, target.mirror, mirror) };
}
/** Reads the issues, and once more if a submission has just added one. */
async function readIssues(step, settings, scope, task) {
    const { number, opener, again = [], suspects = [] } = task;
    const read = await new RecordReader(step, settings).read(scope, [...again, ...suspects, number ?? [], opener?.opened ?? []].flat());
    if (!read)
        return undefined;
    const { evaluated, submissionIndex } = admit(settings.target.mirror, read);
    const taken = await opener?.take(settings, submissionIndex);
    return taken === 'opened' ? readIssues(step, settings, scope, task) : { evaluated, refused: taken };
}
async function attempt_commit({ github, location: { repo }, branch, head }, changes) {
    const committed = await (0,commit/* commitFiles */.z)(github, {
        repo,
        branch,
        parent: head,
        message: commitMessage(changes),
        changes: changes.files,
    });
    return committed.kind === 'committed' ? committed.sha : undefined;
}
/**
 * The issues that were deleted or relabelled while this run was committing them. The run for that change saw no
 * record to remove and made no commit, so only this run can notice that its own commit is out of date.
 */
async function outdated(step, evaluated, before, after) {
    const issues = addedOrRemoved(evaluated, before, after).slice(0, DETAILS_PER_REQUEST);
    const lookup = detailLookup(step.github, step.run.repo, issues.map(({ number }) => number));
    const now = await (0,github_lookup/* askFor */.dq)(step.github, lookup, 'read the issues again');
    return issues.filter((issue) => relabelled(issue, now.get(issue.number))).map(({ number }) => number);
}

// EXTERNAL MODULE: ./src/github/find-or-create.ts
var find_or_create = __webpack_require__(4765);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(6982);
;// CONCATENATED MODULE: ./src/actions/record/submission-opener.ts






/**
 * Opens the issue for the run's submission. One instance serves all of the run's tries, so it opens one issue at
 * most.
 */
class SubmissionOpener {
    step;
    submission;
    /** The issue that this run opened. */
    opened;
    constructor(step, submission) {
        this.step = step;
        this.submission = submission;
    }
    /** Opens the issue, unless the id has one or the submission is refused. */
    async take(settings, submissionIndex) {
        const { step, submission } = this;
        if (this.opened !== undefined || submissionIndex.has(submission.id))
            return undefined;
        const keys = step.inputs.lines('submission_key');
        // This fails the step without writing a receipt, so that a re-run can still accept the submission.
        if (keys.length === 0 && rulesOf(submission, settings.rulebook)?.submissions?.signed)
            throw (0,inputs/* badInput */.AN)('submission_key', 'is missing, and the config asks for signed submissions. Add it under "with:".');
        const valid = validateSubmission(submission, settings.rulebook, keys);
        if ('status' in valid)
            return valid;
        const candidate = {
            id: submission.id,
            key: limitKey(valid.rules, valid.fields),
            at: (0,text_time/* isoTime */.Ly)(step.clock.now()),
        };
        if (submissionIndex.refusalReason(candidate, valid.rules))
            return refusal(submission.id, 'over_limit');
        if ((0,dry_run/* isDryRun */.v)(step, [`open the issue "${valid.issue.title}"`]))
            return undefined;
        this.opened = await this.open(valid, settings);
        return 'opened';
    }
    /** The run then reads the issues again, and `admit` chooses among those that racing runs opened. */
    async open({ issue }, { listed, trust }) {
        const { github, run } = this.step;
        const searched = { summaries: [], highest: listed.issues[0]?.number ?? 0 };
        const { number } = await (0,find_or_create/* findOrCreate */.f)(github, run.repo, searched, {
            ...issue,
            callerChooses: true,
            isSame: ({ author, firstBody }) => submissionIn({ author, body: firstBody }, trust) === this.submission.id,
        });
        return number;
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/github/form/files.ts
var form_files = __webpack_require__(573);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/text/config.ts
var text_config = __webpack_require__(9677);
;// CONCATENATED MODULE: ./src/record/config.ts




/** `.github/records.yml`. What depends on the issue forms is checked in `rules.ts`. */
const config_name = text_config/* word */.Vm.regex(PLAIN_WORD, 'must be a plain word: lower-case letters, digits, "-" and "_".');
const config_link = (0,text_config/* section */.uW)({
    to: config_name.describe('The type of the record that the field names.'),
    by: text_config/* word */.Vm.optional().describe('The field of that record that it gives, or "title". "#12" always works.'),
});
const submissions = (0,text_config/* section */.uW)({
    moderate: text_config/* flag */.Jt.optional().describe('Hold each submission until someone adds the label "approved".'),
    signed: text_config/* flag */.Jt.optional().describe('Ask for an HMAC under the submission_key input.'),
    limit: (0,text_config/* section */.uW)({
        per: text_config/* word */.Vm.describe('The field whose values are counted.'),
        count: (0,text_config/* integer */.nd)(1).optional().describe('How many each value may have. 1 if unset.'),
        every: text_config/* duration */.p0.optional().describe('In any period of this length. 1d if unset.'),
    }).optional(),
});
const statuses = (0,text_config/* section */.uW)({
    open: (0,text_config/* list */.p_)(text_config/* word */.Vm, 1).optional().describe('The first is that of an open issue with no status label.'),
    closed: (0,text_config/* list */.p_)(text_config/* word */.Vm, 1).optional().describe('The first is that of a closed issue with none of these.'),
});
const type = (0,text_config/* section */.uW)({
    form: text_config/* word */.Vm.optional().describe("The issue form. Unset, those that apply the type's label."),
    folder: config_name.optional().describe('The name of its folder and snapshots. Unset, the type with an "s".'),
    statuses: schemas/* union */.KCZ([schemas/* array */.YOg(text_config/* word */.Vm).min(2, 'needs an open status and a closed one.'), statuses])
        .optional()
        .describe('A list, whose last is the closed status, or lists under "open" and "closed".'),
    raw_body: text_config/* flag */.Jt.optional().describe("Also write the issue's text, as rawBody."),
    fields: schemas/* record */.g1P(text_config/* word */.Vm, (0,text_config/* choice */.Yq)(KINDS)).optional().describe('The type of each field that is not text.'),
    schema: schemas/* union */.KCZ([text_config/* word */.Vm, schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())])
        .optional()
        .describe('A JSON Schema that the fields must meet, or its path.'),
    links: schemas/* record */.g1P(text_config/* word */.Vm, schemas/* union */.KCZ([config_name, config_link]))
        .optional()
        .describe('For each field that names other records, their type.'),
    moderation: text_config/* flag */.Jt.optional().describe('Hold issues from people without write access. On if unset.'),
    private: (0,text_config/* list */.p_)(text_config/* word */.Vm).optional().describe('Fields that reach no file, page, log or output.'),
    submissions: schemas/* union */.KCZ([text_config/* flag */.Jt, submissions]).optional().describe('Take records by repository_dispatch.'),
    ranking: (0,text_config/* section */.uW)({
        by: text_config/* word */.Vm.describe('The field to rank by, a number.'),
        per: text_config/* word */.Vm.optional().describe('Keep only the best record for each value of this field.'),
        top: (0,text_config/* integer */.nd)(1, 1000).optional().describe('How many places to keep. 100 if unset.'),
        order: (0,text_config/* choice */.Yq)(['desc', 'asc']).optional().describe('"asc" if the lowest wins.'),
    }).optional(),
});
/** `./docs/`, `/docs` and `docs` are one folder. The root is the empty string. */
const folder = text_config/* word */.Vm.transform((text, context) => {
    const steps = text.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
    if (steps.some((step) => /^\.(\.|git|github)$/i.test(step) || /\p{Cc}/u.test(step)))
        context.addIssue('must be a folder inside the repository, and not in .git or .github.');
    return steps.join('/');
});
const recordsSchema = (0,text_config/* section */.uW)({
    version: (0,text_config/* integer */.nd)(1, 1),
    repo: text_config/* word */.Vm
        .regex(/^[\w-]+\/(?!\.\.?$)[\w.-]+$/, 'must be a repository, as owner/name.')
        .optional()
        .describe('Where the files go. This repository if unset.'),
    branch: text_config/* word */.Vm
        .regex(/^(?!refs\/|[./-]|.*(\.\.|\/[./]|@\{|[./]$|\.lock$))[^\s~^:?*[\\]+$/, 'must be the name of a branch.')
        .optional()
        .describe('The default branch if unset. A missing branch is created, with no history.'),
    path: folder.optional().describe('The folder that holds the files. "data" if unset.'),
    site: schemas/* union */.KCZ([text_config/* flag */.Jt, (0,text_config/* section */.uW)({ title: text_config/* word */.Vm.max(80).optional() })])
        .optional()
        .describe('Also write a dashboard, as index.html in that folder.'),
    moderation: text_config/* flag */.Jt.optional().describe('The default for every type. On if unset.'),
    types: schemas/* record */.g1P(config_name, type.nullable()).optional(),
});

// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
;// CONCATENATED MODULE: ./src/record/consistency.ts



const DROPPED_FIELD_HINT = 'If the form has dropped the field, edit it out of the older issues before you remove it here, or it may be published.';
/** Whether the config's types agree with each other and with their forms. `lacksForm` gets what another form would mend. */
function checkTypes(rulebook, formNames, complain, lacksForm = complain) {
    for (const [type, config] of Object.entries(rulebook.config.types ?? {})) {
        const rules = rulebook.of(type);
        const at = (...path) => ['types', type, ...path];
        const field = (name, path, of = rules) => {
            if (name === undefined)
                return;
            const problem = unknownFieldProblem(name, of) ??
                (isPrivate(of.privateNames, name)
                    ? `is the private field "${name}", which no file may depend on. Choose another.`
                    : undefined);
            if (problem)
                complain(at(...path), problem);
        };
        if (config?.form !== undefined && rules.forms.length === 0)
            lacksForm(at('form'), `is "${config.form}", and no issue form has that name. ${(0,nearest/* suggest */.Z)(config.form, formNames)}`);
        if (!rulebook.usable(type)) {
            const owner = RESERVED_FOLDER.test(rules.folder) ? "Docket's own files" : 'another type';
            complain(at('folder'), `would be "${rules.folder}", which is the name of ${owner}. Set another.`);
        }
        for (const name of Object.keys(config?.fields ?? {})) {
            const problem = unknownFieldProblem(name, rules);
            if (problem)
                complain(at('fields', name), problem);
        }
        // A misspelt name under `private` would leave the real field public.
        config?.private?.forEach((name, index) => {
            const labelled = rules.forms.some(({ fields }) => fields.some(({ key, label }) => [key, label].map(normalizeName).includes(normalizeName(name))));
            const problem = labelled ? undefined : unknownFieldProblem(name, rules);
            if (problem)
                complain(at('private', index), `${problem} ${DROPPED_FIELD_HINT}`);
        });
        for (const link of rules.links) {
            field(link.field, ['links', link.field]);
            if (!rulebook.declared.includes(link.to))
                lacksForm(at('links', link.field), `leads to "${link.to}", which is not under types and has no form. ${(0,nearest/* suggest */.Z)(link.to, rulebook.declared)}`);
            else if (link.by !== 'title')
                field(link.by, ['links', link.field, 'by'], rulebook.of(link.to));
        }
        field(rules.ranking?.by, ['ranking', 'by']);
        field(rules.ranking?.per, ['ranking', 'per']);
        if (rules.ranking && rules.kinds[rules.ranking.by] !== 'number')
            complain(at('ranking', 'by'), 'must be a field of the type number.');
        field(rules.submissions?.limit?.per, ['submissions', 'limit', 'per']);
    }
}
/** A type with no form may have any field. */
function unknownFieldProblem(name, { type, forms }) {
    const keys = [...new Set(forms.flatMap(({ fields }) => fields.map(({ key }) => key)))];
    if (forms.length === 0 || keys.includes(name))
        return undefined;
    return `names "${name}", which is not a field of the ${type} form. ${(0,nearest/* suggest */.Z)(name, keys)}`;
}

// EXTERNAL MODULE: ./src/actions/config.ts
var actions_config = __webpack_require__(5613);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/dereference.js
var dereference = __webpack_require__(1176);
// EXTERNAL MODULE: ./node_modules/@cfworker/json-schema/dist/esm/validate.js + 3 modules
var validate = __webpack_require__(6623);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/text/file.ts
var text_file = __webpack_require__(2069);
// EXTERNAL MODULE: ./src/text/yaml.ts
var yaml = __webpack_require__(9816);
;// CONCATENATED MODULE: ./src/record/schema.ts







const DRAFTS = [
    [/draft-04/, '4'],
    [/draft-0[67]/, '7'],
    [/2019-09/, '2019-09'],
];
/** The schema that a JSON or YAML file holds at `path`. Here `1` is a number, unlike in the rest of a config. */
function readSchema(file, path = []) {
    const line = (0,yaml.readYaml)(file).lineOf(path);
    const refuse = (problem) => new text_file/* InvalidFile */.E2(file.path, [{ line, message: `The JSON Schema ${problem}` }]);
    const source = path.reduce((value, key) => (isObject(value) ? value[key] : undefined), (0,dist/* parseDocument */.Tp)(file.text, { merge: true }).toJS({ maxAliasCount: -1 }));
    if (!isObject(source))
        throw refuse('must be a map of keys, such as "type" and "properties".');
    const schema = structuredClone(source);
    let lookup;
    try {
        lookup = (0,dereference/* dereference */.DS)(schema);
        for (const part of Object.values(lookup))
            if (typeof part === 'object')
                checkPart(part, lookup);
    }
    catch (error) {
        throw refuse(`cannot be used: ${(0,failure/* messageOf */.b)(error)}.`);
    }
    const draft = DRAFTS.find(([pattern]) => pattern.test(schema.$schema ?? ''))?.[1] ?? '2020-12';
    return {
        source,
        check(fields) {
            try {
                return faultsOf((0,validate/* validate */.t)(fields, schema, draft, lookup, false).errors);
            }
            catch {
                return [{ key: '', label: '', message: PROBLEMS.uncheckable }];
            }
        },
    };
}
const TYPES = ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'];
/**
 * Throws on a mistake in the schema. The validator would hit it only on some records, and those would get the blame.
 */
function checkPart(part, lookup) {
    const { $ref, __absolute_ref__: target, pattern, type } = part;
    if (typeof $ref === 'string' && !(String(target) in lookup))
        throw new Error(`"${$ref}" is not in it, and Docket follows no $ref to another file`);
    for (const [key, value] of Object.entries(part)) {
        // A bound that is text compares as false with everything, and so would let everything through.
        if (/^((min|max)(imum|Length|Items|Properties)|multipleOf)$/.test(key) &&
            typeof value !== 'number' &&
            !isObject(value))
            throw new Error(`"${key}" must be a number, with no quotes`);
        if ((key === 'required' || key === 'enum') && !Array.isArray(value) && !isObject(value))
            throw new Error(`"${key}" must be a list`);
    }
    if (type === null)
        throw new Error('"type" is empty. Name one, or remove it');
    if (typeof pattern === 'string')
        RegExp(pattern, 'u');
    const unknown = [type].flat().find((name) => typeof name === 'string' && !TYPES.includes(name));
    if (typeof unknown === 'string')
        throw new Error(`"${unknown}" is not a type. Choose from: ${TYPES.join(', ')}`);
}
/** Errors with these keywords only say that a nested check failed, and that check has its own error. */
const SUMMARIES = /^(\$ref|\$recursiveRef|allOf|if|properties|patternProperties|(additional|unevaluated)(Properties|Items)|(prefixI|i)tems)$/;
function faultsOf(errors) {
    const choices = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf');
    const told = errors.filter(({ keyword, keywordLocation }) => !SUMMARIES.test(keyword) &&
        !choices.some((choice) => keywordLocation.startsWith(`${choice.keywordLocation}/`)));
    // With `additionalProperties: false`, a known field that fails is also reported as an unknown one.
    const explained = told
        .filter(({ keyword }) => keyword !== 'false')
        .map((unit) => `${unit.instanceLocation}/`);
    return told
        .filter((unit) => unit.keyword !== 'false' || !explained.some((at) => at.startsWith(`${unit.instanceLocation}/`)))
        .map(({ keyword, instanceLocation, error }) => {
        const [, key, ...inner] = instanceLocation
            .split('/')
            .map((step) => decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~'));
        const missing = key === undefined && keyword === 'required' ? /"(.*)"/s.exec(error)?.[1] : undefined;
        if (missing !== undefined)
            return { key: missing, label: missing, message: PROBLEMS.required };
        const said = keyword === 'false' ? PROBLEMS.unwanted : error.replace(/^Instance/, 'The value').replace(/ +/g, ' ');
        return {
            key: key ?? '',
            label: key ?? '',
            message: inner.length > 0 ? `At ${inner.join('.')}: ${said}` : said,
        };
    });
}

;// CONCATENATED MODULE: ./src/actions/record/schemas.ts




/** Each type's JSON Schema: in the config itself, or a file on the default branch. */
function schemasLookup(step, config, file) {
    const types = Object.entries(config.types ?? {}).flatMap(([type, rules]) => rules?.schema ? { type, schema: rules.schema } : []);
    const filed = types.flatMap(({ type, schema }) => {
        if (typeof schema !== 'string')
            return [];
        const path = external_node_path_.posix.normalize(schema.replaceAll('\\', '/')).replace(/^\//, '');
        return { type, path, lookup: (0,actions_config/* ownFileLookup */.ZB)(step, [path]) };
    });
    return {
        fields: filed.flatMap(({ lookup }) => lookup.fields),
        needs: 'contents: read',
        async read(answers) {
            const schemas = new Map();
            for (const { type, schema } of types)
                if (file && typeof schema !== 'string')
                    schemas.set(type, readSchema(file, ['types', type, 'schema']));
            for (const [at, { type, path, lookup }] of filed.entries()) {
                const found = await lookup.read([answers[at]], []);
                if (!found)
                    throw new failure/* Failure */.H('missing_config', `types.${type}.schema is ${path}, which is not on the default branch. Give its path from the root of the repository.`);
                schemas.set(type, readSchema(found));
            }
            return schemas;
        },
    };
}

;// CONCATENATED MODULE: ./src/actions/record/settings.ts




















const NAME = 'records.yml';
async function loadSettings(step, roles) {
    const { github, run: { repo }, } = step;
    const revision = settingsRevisionLookup(step);
    const lookups = {
        file: (0,actions_config/* configLookup */.rd)(step, NAME),
        forms: (0,form_files/* formsLookup */.q)(github, repo),
        source: sourceLookup(github, repo),
        revision,
        viewer: github_lookup/* viewer */.lJ,
        allRoles: allRolesLookup(repo),
        listed: (0,issues/* listingLookup */.du)(repo, 1),
    };
    const read = await (0,github_lookup/* ask */.kA)(github, lookups, { to: 'read the config and the issue forms' });
    const { file, source } = read;
    if (!file && (step.inputs.text('config_path') ?? step.inputs.text('config_repo')))
        throw (0,actions_config/* noSuchConfig */.dL)(step, NAME);
    const config = file ? (0,text_config/* readConfig */.Xg)(file, recordsSchema) : { version: 1 };
    const forms = formsIn(read.forms, config);
    if (file) {
        // These checks need the config whole. It is read again so that their complaints get its line numbers.
        const names = forms.map(({ name }) => name);
        (0,text_config/* readConfig */.Xg)(file, recordsSchema, (_, complain) => checkTypes(new Rulebook(config, forms), names, complain, (path, problem) => complain(path, `${problem.trimEnd()} ${wording/* INHERITANCE */.Z1}`)));
    }
    const { repo: targetRepo, github: client } = (0,reach/* placeOf */.$)(step, config.repo);
    const location = { repo: targetRepo, branch: config.branch, path: config.path ?? 'data' };
    const { folder, schemas } = await loadTarget(step, client, location, schemasLookup(step, config, file));
    const where = `${within(location, MIRROR_FILE)} in ${(0,graphql/* fullName */.fq)(location.repo)}`;
    const mirror = folder.text === undefined ? emptyMirror(source.id) : readMirror(folder.text, where, source.id);
    const rulebook = new Rulebook(config, forms, schemas);
    checkPrivateForms(mirror, rulebook);
    return {
        rulebook,
        source,
        trust: step.trust(read.viewer),
        allRoles: read.allRoles,
        roles,
        listed: read.listed,
        current: { ...revision, read: async (...answer) => (await revision.read(...answer)) === read.revision },
        target: { ...folder, text: undefined, location, github: client, mirror },
    };
}
/** A value that changes when the forms or the config do. */
function settingsRevisionLookup(step) {
    const forms = (0,form_files/* formsRevisionLookup */.z)(step.run.repo);
    const config = revisionLookup(step.run.repo, (0,files/* spellings */.cl)((0,actions_config/* configPath */.eQ)(step, NAME)));
    return {
        ...forms,
        fields: [...forms.fields, ...config.fields],
        read: async (answers) => [await forms.read(answers, []), await config.read(answers.slice(forms.fields.length), [])].join(),
    };
}
/** A broken form stops the run if a type may need it: without it a record would get other fields, private ones too. */
function formsIn(files, { types = {} }) {
    const { forms, broken } = (0,form_form/* readForms */.Qh)(files);
    const named = Object.values(types).flatMap((type) => type?.form ?? []);
    const isNeeded = ({ path, text }) => text.toLowerCase().includes(TYPE_PREFIX) ||
        named.some((name) => (0,form_form/* isNamed */.ev)({ name: external_node_path_.posix.basename(path) }, name));
    const needed = broken.find(({ path }) => files.some((file) => file.path === path && isNeeded(file)));
    if (needed)
        throw needed;
    return forms;
}
/** One request, unless the target takes another token. */
async function loadTarget(step, client, location, schemas) {
    const folder = folderLookup(client, location, MIRROR_FILE);
    const to = `read the records in ${(0,graphql/* fullName */.fq)(location.repo)}`;
    if (client === step.github)
        return (0,github_lookup/* ask */.kA)(client, { folder, schemas }, { to });
    return {
        schemas: await (0,github_lookup/* askFor */.dq)(step.github, schemas, 'read the schemas'),
        folder: await (0,github_lookup/* askFor */.dq)(client, folder, to),
    };
}

;// CONCATENATED MODULE: ./src/actions/record/sync-record.ts










/** A try fails only when another commit lands first, and that commit has usually done this run's work too. */
const TRIES = 30;
/** These events make a run read every record, because one may have changed with no sign of it on its issue. */
const SWEEPS = ['schedule', 'workflow_dispatch', 'label'];
const syncRecord = async (step) => {
    const task = taskOf(step);
    if ('status' in task)
        return task;
    const roles = new github_roles/* Roles */.Y(step.github, step.run.repo);
    let committed;
    for (let tries = 1; tries <= TRIES; tries++) {
        const settings = await loadSettings(step, roles);
        const { rulebook } = settings;
        if (task.opener && !rulebook.declared.some((type) => rulebook.of(type).submissions))
            return (0,actions_step/* skipped */.h)('other_event', 'No type takes submissions. Set `submissions: true` for one.');
        const outcome = await attempt(step, settings, { ...task, again: committed?.outdated });
        if (outcome?.outdated.length === 0)
            return report(step, outcome.sha ? outcome : (committed ?? outcome));
        committed = outcome ?? committed;
        await step.clock.sleep(Math.random() * Math.min(100 * 2 ** tries, 10 * text_time/* SECOND */.Z2));
    }
    throw new failure/* Failure */.H('branch_busy', `The branch moved before each of ${TRIES} tries to commit. Re-run the job, or give the records a branch of their own.`);
};
function taskOf(step) {
    const { event, payload } = step.run;
    const asked = step.inputs.integer('issue_number');
    if (asked)
        return { number: asked, sweep: false };
    if (payload.pull_request ?? payload.issue?.pull_request)
        return (0,actions_step/* skipped */.h)('other_event', 'A pull request is not a record.');
    if (event !== 'repository_dispatch')
        return { number: payload.issue?.number, sweep: SWEEPS.includes(event) };
    const sent = payload.client_payload;
    if (!isObject(sent) || !('type' in sent || 'data' in sent))
        return (0,actions_step/* skipped */.h)('other_event', 'The dispatch is not a submission.');
    if (isSubmission(sent))
        return { sweep: false, opener: new SubmissionOpener(step, sent) };
    // Anyone can send a malformed submission, so it does not fail the job.
    const problem = 'A submission needs an id of up to 64 letters, digits, "-" and "_". This one cannot get a receipt.';
    step.log.warning(problem);
    return (0,actions_step/* skipped */.h)('invalid_submission', problem);
}


/***/ }),

/***/ 4664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ blobSha),
  z: () => (/* binding */ commitFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/github/push-protection.ts
var push_protection = __webpack_require__(91);
;// CONCATENATED MODULE: ./src/github/tree.ts

/** GitHub documents no ceiling, but creating a tree has timed out from about 200 entries or 2.5 MB. */
const FILES_PER_REQUEST = 100;
const BYTES_PER_TREE = 1024 * 1024;
/** A larger file is sent by itself, and the tree only names it. */
const LARGEST_IN_TREE = BYTES_PER_TREE / 2;
/** Makes the tree that is `base` with these changes, a part at a time, and returns its hash. */
async function writeTree(git, base, changes) {
    const entries = [];
    for (const [path, content] of changes) {
        if (content === null)
            entries.push({ path, sha: null });
        else if (Buffer.byteLength(content) <= LARGEST_IN_TREE)
            entries.push({ path, content });
        else
            entries.push({ path, sha: (await git('POST', 'blobs', { content, encoding: 'utf-8' })).sha });
    }
    for (let most = FILES_PER_REQUEST; entries.length > 0;) {
        const tree = thoseThatFit(entries.slice(0, most)).map((entry) => ({
            ...entry,
            mode: '100644',
            type: 'blob',
        }));
        try {
            base = (await git('POST', 'trees', { base_tree: base, tree }, tree.length > 1)).sha;
            entries.splice(0, tree.length);
        }
        catch (error) {
            if (!(0,errors/* hasRemedy */.F5)(error, 'halve') || tree.length === 1)
                throw error;
            most = Math.ceil(tree.length / 2);
        }
    }
    return base;
}
function thoseThatFit(entries) {
    let bytes = 0;
    return entries.filter(({ content = '' }) => (bytes += Buffer.byteLength(content)) <= BYTES_PER_TREE);
}

;// CONCATENATED MODULE: ./src/github/commit.ts





/** GitHub documents no ceiling for `createCommitOnBranch`. Trees take over if it gives up. */
const BYTES_AT_ONCE = 24 * 1024 * 1024;
const MOVED = /expected branch to point to|not a fast.forward|reference already exists|is at \w+ but expected/i;
const PROTECTED = /protected branch|rule violation|through a pull request|not authorized to push/i;
/** The hash that git gives a file with this text. */
const blobSha = (text) => (0,external_node_crypto_.createHash)('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');
/**
 * Up to 100 files on an existing branch take one request. Otherwise `writeTree` sends them, and three more commit them.
 * An empty repository gets the first file as a commit of its own, since GitHub allows it nothing else.
 */
async function commitFiles(github, commit) {
    const { parent, newBranch } = commit;
    try {
        const committed = parent !== null && !newBranch && isSmall(commit) && (await atOnce(github, commit));
        if (committed)
            return committed;
        return await treeByTree(github, commit).catch((error) => {
            if (parent === null && (0,errors/* hasStatus */.Ro)(error, 409) && /is empty/i.test(error.message))
                return inEmptyRepository(github, commit);
            throw error;
        });
    }
    catch (error) {
        if (!(error instanceof errors/* GitHubError */.y_))
            throw error;
        if (MOVED.test(error.message))
            return { kind: 'moved' };
        if ((0,push_protection/* isSecretRefusal */.h)(error))
            throw (0,errors/* advised */.BZ)(error, 'Push protection found a secret in the files. Revoke it, and take it out of their source.');
        if (!PROTECTED.test(error.message))
            throw error;
        const advice = "The branch is protected. Name another branch, or let the token's App bypass the rule.";
        throw (0,errors/* advised */.BZ)(error, advice);
    }
}
const purposeOf = ({ repo, branch }) => ({
    to: `commit to ${branch} of ${(0,graphql/* fullName */.fq)(repo)}`,
    needs: 'contents: write',
});
const base64 = (text) => Buffer.from(text).toString('base64');
const isSmall = ({ changes }) => changes.size <= FILES_PER_REQUEST &&
    [...changes.values()].reduce((bytes, text) => bytes + Buffer.byteLength(text ?? ''), 0) <= BYTES_AT_ONCE;
/** Nothing, if GitHub found it too heavy or broke twice. Should it land late, the branch has moved for the next try. */
async function atOnce(github, commit) {
    const changes = [...commit.changes];
    const [headline, ...body] = commit.message.split('\n');
    const input = {
        branch: { repositoryNameWithOwner: (0,graphql/* fullName */.fq)(commit.repo), branchName: commit.branch },
        expectedHeadOid: commit.parent,
        message: { headline, body: body.join('\n').trim() },
        fileChanges: {
            additions: changes.flatMap(([path, text]) => (text === null ? [] : { path, contents: base64(text) })),
            deletions: changes.flatMap(([path, text]) => (text === null ? { path } : [])),
        },
    };
    const mutation = 'mutation($input: CreateCommitOnBranchInput!) { made: createCommitOnBranch(input: $input) { commit { oid } } }';
    const call = purposeOf(commit);
    for (let attempt = 1;; attempt++) {
        try {
            const answer = await github.graphql(mutation, { input }, call);
            const [error] = answer.errors;
            if (error)
                throw (0,errors/* explainField */.CU)(error, call);
            return { kind: 'committed', sha: answer.data.made.commit.oid };
        }
        catch (error) {
            if (!(0,errors/* isUncertain */.cp)(error))
                throw error;
            await github.pause(error, attempt);
            const outcome = await outcomeOf(github, commit);
            if (outcome || error.remedy === 'halve' || attempt === 2)
                return outcome;
        }
    }
}
/** What became of a commit whose answer was lost. Nothing, if the branch is where it was. */
async function outcomeOf(github, commit) {
    const read = async (fields) => {
        const call = { ...purposeOf(commit), tolerate: graphql/* notFound */.mX };
        const query = `query { ${(0,graphql/* repository */.Jk)(commit.repo, fields)} }`;
        return (await github.query(query, {}, call)).data.repository;
    };
    const ref = `ref(qualifiedName: ${(0,graphql/* literal */.eu)(`refs/heads/${commit.branch}`)}) { target { oid } }`;
    const sha = (await read(ref))?.ref?.target.oid;
    if (sha === commit.parent)
        return undefined;
    if (sha === undefined)
        return { kind: 'moved' };
    const changes = [...commit.changes];
    const files = await read(changes.map(([path], at) => `f${at}: object(expression: ${(0,graphql/* literal */.eu)(`${sha}:${path}`)}) { oid }`).join(' '));
    const landed = changes.every(([, text], at) => files?.[`f${at}`]?.oid === (text === null ? undefined : blobSha(text)));
    return files && landed ? { kind: 'committed', sha } : { kind: 'moved' };
}
/** Trees and commits are named by their content, so sending one twice is harmless, and so is moving a ref. */
async function treeByTree(github, commit) {
    const { repo, branch, parent, message } = commit;
    const git = (method, path, fields, divisible) => github.rest(`${method} /repos/{owner}/{repo}/git/${path}`, { ...repo, ...fields }, { ...purposeOf(commit), idempotent: true, divisible });
    let base;
    if (parent !== null)
        base = (await git('GET', `commits/${parent}`, {})).tree.sha;
    const tree = await writeTree(git, base, commit.changes);
    const { sha } = await git('POST', 'commits', { message, tree, parents: parent ? [parent] : [] });
    // The new commit descends only from `parent`, so without force GitHub refuses the update if the branch has moved.
    if (parent === null || commit.newBranch)
        await git('POST', 'refs', { ref: `refs/heads/${branch}`, sha });
    else
        await git('PATCH', 'refs/{ref}', { ref: `heads/${branch}`, sha, force: false });
    return { kind: 'committed', sha };
}
async function inEmptyRepository(github, commit) {
    const { repo, branch, message } = commit;
    const [[path, text] = ['', ''], ...rest] = commit.changes;
    const first = await github
        .rest('PUT /repos/{owner}/{repo}/contents/{path}', { ...repo, path, branch, message, content: base64(text ?? '') }, 
    // The request names no blob to replace, so GitHub refuses a repeat, and sending it twice is harmless.
    { ...purposeOf(commit), idempotent: true })
        .catch((error) => {
        if ((0,errors/* hasStatus */.Ro)(error, 409, 422) && !PROTECTED.test(error.message))
            return undefined;
        throw error;
    });
    if (!first || first.commit.parents.length > 0)
        return { kind: 'moved' };
    if (rest.length === 0)
        return { kind: 'committed', sha: first.commit.sha };
    return commitFiles(github, {
        ...commit,
        parent: first.commit.sha,
        newBranch: false,
        changes: new Map(rest),
    });
}


/***/ }),

/***/ 4765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findOrCreate)
/* harmony export */ });
/* harmony import */ var _issue_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1889);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5039);


/** Adds what it reads to `searched`, so that a later call need not read it again. */
async function findOrCreate(github, repo, searched, { isSame, callerChooses, ...draft }) {
    const add = (issues, highest) => {
        searched.summaries.unshift(...issues);
        searched.highest = highest;
    };
    const isFound = () => searched.summaries.some(isSame);
    // After a try that may have gone through. Null means that the issue is there.
    const look = async () => {
        const { issues, highest } = await (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .unlistedAfter */ .NX)(github, repo, searched.highest);
        add(issues, highest);
        return isFound() ? null : undefined;
    };
    const made = isFound() ? null : await github.once(() => (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .createIssue */ .Ko)(github, repo, draft), look);
    if (made && !callerChooses)
        add(await (0,_issue_index_js__WEBPACK_IMPORTED_MODULE_0__/* .issuesBetween */ .$)(github, repo, searched.highest, made.number), made.number);
    const numbers = [...searched.summaries.filter(isSame), ...(made ? [made] : [])].map(({ number }) => number);
    return { number: Math.min(...numbers), numbers, made: made ?? undefined };
}


/***/ }),

/***/ 5719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ withOriginals)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3191);



const PER_REQUEST = 50;
/** Null for a comment that has been deleted since, as for one whose first revision was erased. */
const originalsLookup = (ids) => ({
    fields: ids.map((id) => `node(id: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(id)}) { ... on IssueComment { ${_thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_TEXT */ .z3} } }`),
    needs: 'issues: read',
    tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .notFound */ .mX,
    read: (answers) => ids.map((id, at) => [id, (0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(answers[at]?.userContentEdits?.nodes[0])]),
});
/** Adds the first text of each edited comment, to threads that were read without it. */
async function withOriginals(github, threads) {
    const edited = threads
        .flatMap(({ log }) => log)
        .flatMap((item) => (item.kind === 'comment' && item.edit?.original === null ? item.nodeId : []));
    const originals = new Map();
    for (const ids of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .chunks */ .VN)(edited, PER_REQUEST))
        for (const [id, text] of await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .askFor */ .dq)(github, originalsLookup(ids), 'read the edited comments'))
            originals.set(id, text);
    const completed = (item) => item.kind === 'comment' && item.edit?.original === null
        ? { ...item, edit: { ...item.edit, original: originals.get(item.nodeId) ?? null } }
        : item;
    return threads.map((thread) => ({ ...thread, log: thread.log.map(completed) }));
}


/***/ }),

/***/ 91:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ withSecrets),
/* harmony export */   h: () => (/* binding */ isSecretRefusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);


const isSecretRefusal = (error) => error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_ && /secret detected|cannot contain secrets/i.test(error.message);
const TEXTS_PER_BLOB = 200;
/**
 * The items in whose text push protection finds a secret. Its refusal of a commit names no file. But it also checks
 * blobs, which join no branch, so the texts are sent as one blob, and a refused blob again in halves.
 */
async function withSecrets(github, repo, items, textOf, size = TEXTS_PER_BLOB) {
    const call = { to: `check for secrets in ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repo)}`, needs: 'contents: write', idempotent: true };
    const found = [];
    for (const some of (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)(items, size)) {
        try {
            const content = some.map(textOf).join('\n');
            await github.rest('POST /repos/{owner}/{repo}/git/blobs', { ...repo, content }, call);
        }
        catch (error) {
            if (!isSecretRefusal(error))
                throw error;
            const half = Math.ceil(some.length / 2);
            found.push(...(some.length === 1 ? some : await withSecrets(github, repo, some, textOf, half)));
        }
    }
    return found;
}


/***/ }),

/***/ 703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ threadFields),
/* harmony export */   BF: () => (/* binding */ threadLookup),
/* harmony export */   El: () => (/* binding */ bareThreadsLookup),
/* harmony export */   Gf: () => (/* binding */ openState),
/* harmony export */   Mj: () => (/* binding */ labelFields),
/* harmony export */   _f: () => (/* binding */ readThreads),
/* harmony export */   uu: () => (/* binding */ threadOf),
/* harmony export */   w9: () => (/* binding */ labelsLookup),
/* harmony export */   xS: () => (/* binding */ labelsIn)
/* harmony export */ });
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9025);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3013);
/* harmony import */ var _originals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5719);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3191);






/** Enough revisions for a few people's edits and a race. More are fetched when these do not settle the state. */
const USUAL_DEPTH = 8;
const threadFields = (depth = USUAL_DEPTH) => `${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueFields */ .T3)(depth)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi)()}`;
/** An issue with its whole log. Nothing, if the number is not an issue's. */
function threadLookup(github, repo, number, depth) {
    return (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .qZ)(repo, number, threadFields(depth), (node) => threadOf(github, repo, node));
}
/** With more whole threads than this, a query could run out of time. */
const THREADS_PER_REQUEST = 50;
/** Those of the numbers that are issues, in the order given. An edited comment looks as if its first text was erased. */
function bareThreadsLookup(github, repo, numbers) {
    const [first = [], ...rest] = (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .chunks */ .VN)([...new Set(numbers)], THREADS_PER_REQUEST);
    const some = (numbers) => (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issuesLookup */ .Z3)(repo, numbers, `${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueFields */ .T3)(USUAL_DEPTH)} ${(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi)(undefined, false)}`);
    return {
        ...some(first),
        async read(...answer) {
            const nodes = await some(first).read(...answer);
            for (const more of rest)
                nodes.push(...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, some(more), 'read issues')));
            const threads = [];
            for (const node of nodes)
                threads.push(await threadOf(github, repo, node));
            return threads;
        },
    };
}
/** The same, whole. */
const readThreads = async (github, repo, numbers) => (0,_originals_js__WEBPACK_IMPORTED_MODULE_4__/* .withOriginals */ .X)(github, await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, bareThreadsLookup(github, repo, numbers), 'read issues'));
/** Reads the pages of the log that did not come with the issue. */
async function threadOf(github, repo, node) {
    const nodes = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .yp)(github, repo, node.number, node.timelineItems, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .logField */ .Hi);
    return { ...(0,_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .issueOf */ .v1)(node), log: nodes.map(_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .timelineItemOf */ .IH) };
}
/**
 * The state that an issue holds, if it holds any of this format. When more of the history has to be read,
 * the issue is read afresh with it, so carry on with the one returned.
 */
async function openState(github, repo, issue, format, trust) {
    let reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readState */ .un)(issue, format, trust);
    if (reading.kind === 'short') {
        const lookup = threadLookup(github, repo, issue.number, _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .WHOLE_HISTORY */ .He);
        issue = { ...issue, ...(await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .askFor */ .dq)(github, lookup, `read the edit history of #${issue.number}`)) };
        reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readState */ .un)(issue, format, trust);
    }
    if (reading.kind !== 'short')
        return reading.kind === 'stored' ? { ...reading, issue } : undefined;
    const kept = [...issue.revisions, ...(issue.original ? [issue.original] : [])];
    if (issue.original?.text !== null && !kept.some(({ text }) => text?.includes('<!-- docket:state ')))
        return undefined;
    throw (0,_state_history_js__WEBPACK_IMPORTED_MODULE_0__/* .unverified */ .Qs)(issue, "a hundred later edits have pushed it out of GitHub's history.");
}
/** Fields of `Repository` that find labels by name. */
const labelFields = (names) => names.map((name, at) => `label${at}: label(name: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name)}) { id name }`).join(' ');
const labelsIn = (repositoryNode) => Object.entries(repositoryNode)
    .filter(([alias, node]) => /^label\d+$/.test(alias) && node !== null)
    .map(([, node]) => node)
    .map(({ id, name }) => ({ name, nodeId: id }));
/** Those of the named labels that exist. */
const labelsLookup = (repo, names) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(repo, `id ${labelFields(names)}`)],
    needs: 'issues: read',
    read: ([answer]) => labelsIn(answer),
});


/***/ }),

/***/ 9025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ bodyWith),
/* harmony export */   Qs: () => (/* binding */ unverified),
/* harmony export */   jP: () => (/* binding */ firstBodyWith),
/* harmony export */   un: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8848);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4233);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4715);




/**
 * Works out an issue's state from its edit history.
 *
 * A block holds all that was written up to its base. So walk back from the newest revision, gather the blocks
 * that trusted authors wrote, and stop once the base of each has been reached. The oldest of them has then seen all
 * that came before it. Merging the others into it, in the order that they were written, gives every reader one state.
 */
function readState(issue, format, trust) {
    if (!(0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .trusts */ .i)(trust, issue.author))
        return foreign(issue, format);
    const blocks = [];
    const passed = new Set();
    for (const [index, revision] of issue.revisions.entries()) {
        passed.add(revision.id);
        if (blocks.length > 0 && blocks.every(({ base }) => passed.has(base)))
            return stored(issue, format, trust, blocks);
        const previous = issue.revisions[index + 1];
        const block = blockWrittenIn(issue, revision, previous, format, trust, blocks.length > 0);
        if (block === 'short')
            return { kind: 'short' };
        if (block === 'other')
            return { kind: 'none' };
        if (block)
            blocks.push(block);
    }
    if (issue.revisions.at(-1)?.id !== _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5)
        return { kind: 'short' };
    return blocks.length > 0 ? stored(issue, format, trust, blocks) : { kind: 'none' };
}
/** A body for this issue that holds `state`, built on the newest revision read. */
function bodyWith(text, state, issue, format, trust) {
    const place = {
        repo: issue.repository.id,
        issue: issue.number,
        base: issue.revisions[0]?.id ?? _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5,
    };
    return (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(text, (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBlock */ .nl)({ kind: format.kind, v: format.version, ...place, data: state }, trust.keys));
}
/** The body of an issue about to be made, in a repository whose highest number is `after`. */
function firstBodyWith(text, state, { repo, after }, format, trust) {
    const block = { kind: format.kind, v: format.version, repo, issue: { after }, base: null, data: state };
    return (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .withBlock */ .su)(text, (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBlock */ .nl)(block, trust.keys));
}
const unverified = (issue, why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('state_unverified', `The state of #${issue.number} cannot be verified: ${why}`);
const untrustedApp = (issue, login) => unverified(issue, `${login} wrote it. If that App is yours, add "${login}" to the trusted_authors input.`);
const unreadable = (issue, { withheld }) => unverified(issue, withheld
    ? 'it takes an earlier revision, whose text GitHub does not show this token. Give Docket a token that can read the edit history, or start again in a new issue.'
    : 'a revision that it needs was erased from the edit history.');
const FAULTS = {
    damaged: 'its block is damaged. Only Docket may change that line, so find the workflow that did.',
    unsigned: 'its block is not signed. Give every Docket step the same signing_key.',
    signed: 'its block is signed. Give this step the same signing_key as the others.',
    forged: 'no line of signing_key verifies its block. When you rotate keys, keep the old one on a later line.',
};
function foreign(issue, format) {
    const claimed = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .claimedKind */ .kz)((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(issue.body) ?? '');
    if (issue.author && (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .isBot */ .w2)(issue.author) && claimed === format.kind)
        throw untrustedApp(issue, issue.author.login);
    return { kind: 'none' };
}
/** The block that this revision put in the body, if a trusted author did so. */
function blockWrittenIn(issue, revision, previous, format, trust, known) {
    const { author, text } = revision;
    const trusted = (0,_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .trusts */ .i)(trust, author);
    if (!trusted && !(author && (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .isBot */ .w2)(author)))
        return undefined;
    if (text === null)
        throw unreadable(issue, revision);
    const line = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(text);
    if (line === undefined)
        return undefined;
    const block = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlock */ .Gr)(line, trust.keys);
    // An edit that leaves the block's line unchanged does not count as writing it. Otherwise any bot's edit would make a forged block trusted.
    const fresh = revision.id === _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5 || (typeof block !== 'string' && block.base === previous?.id);
    if (!fresh) {
        if (!previous)
            return 'short';
        if (previous.text === null)
            throw unreadable(issue, previous);
        if ((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(previous.text) === line)
            return undefined;
    }
    if (!trusted)
        throw untrustedApp(issue, author?.login ?? '');
    if (!known && ((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .claimedKind */ .kz)(line) ?? format.kind) !== format.kind)
        return 'other';
    if (typeof block === 'string')
        throw unverified(issue, FAULTS[block]);
    const here = typeof block.issue === 'number' ? block.issue === issue.number : block.issue.after < issue.number;
    if (block.repo !== issue.repository.id || block.kind !== format.kind || !here) {
        throw unverified(issue, 'its block was written for another issue. An issue cannot be copied or transferred.');
    }
    // A first block names no issue, so anywhere but in a first revision it may be a copy.
    if (typeof block.issue !== 'number' && revision.id !== _thread_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_REVISION */ .t5)
        return undefined;
    if (block.v > format.version) {
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('state_too_new', `#${issue.number} holds ${format.kind} format ${block.v}, and this Docket reads up to ${format.version}. Use the same release of Docket in every workflow.`);
    }
    return block;
}
function stored(issue, format, trust, blocks) {
    const state = blocks.map(({ data, v }) => format.open(data, v)).reduceRight((a, b) => format.merge(a, b));
    const [only] = blocks.length === 1 ? blocks : [];
    const after = typeof only?.issue === 'object' ? only.issue.after : undefined;
    const unchecked = after !== undefined && after + 1 < issue.number;
    const shown = (0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlock */ .Gr)((0,_block_js__WEBPACK_IMPORTED_MODULE_1__/* .blockLine */ .yC)(issue.body) ?? '', trust.keys);
    const intact = only !== undefined && !unchecked && JSON.stringify(shown) === JSON.stringify(only);
    return { kind: 'stored', state, intact, ...(unchecked && { uncheckedAfter: after }) };
}


/***/ }),

/***/ 8839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   VD: () => (/* binding */ markedAmong),
/* harmony export */   bk: () => (/* binding */ markIn),
/* harmony export */   kN: () => (/* binding */ withMark),
/* harmony export */   qP: () => (/* binding */ deleteRepeats),
/* harmony export */   vv: () => (/* binding */ updateComment),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   yn: () => (/* binding */ postOnce)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _trust_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4715);



/**
 * Each comment of Docket's ends in a mark, `<!-- docket:<kind> <key> -->`, so that any run can tell
 * that it has been posted. A key holds no white space.
 */
const MARK = /^<!-- docket:([a-z-]+) (\S+) -->$/;
function withMark(text, kind, key) {
    const mark = `<!-- docket:${kind} ${key} -->`;
    return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .Uj)(text, _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_BODY */ ._D - mark.length - 3)}\n\n${mark}`;
}
/** The mark that a text ends in, whoever wrote it. */
function markIn(body) {
    const text = body.trimEnd();
    const [, kind, key] = MARK.exec(text.slice(text.lastIndexOf('\n') + 1)) ?? [];
    return kind && key ? { kind, key } : undefined;
}
/** The mark of a comment of Docket's. It is read from the first revision, since any writer can edit a bot's comment. */
const markOf = (comment, trust) => (0,_trust_js__WEBPACK_IMPORTED_MODULE_1__/* .trusts */ .i)(trust, comment.author) ? markIn(comment.edit?.original ?? comment.body) : undefined;
/** Docket's comments of one kind, earliest first. */
const marked = (thread, kind, trust) => markedAmong((0,_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .commentsOf */ .u3)(thread), kind, trust);
const markedAmong = (comments, kind, trust) => comments
    .flatMap((comment) => {
    const mark = markOf(comment, trust);
    return mark?.kind === kind ? [{ comment, key: mark.key }] : [];
})
    .sort((a, b) => a.comment.id - b.comment.id);
/** Deletes the comments that racing runs posted a second time. The earliest of each key stays. */
function deleteRepeats(issue, comments) {
    const seen = new Set();
    return comments
        .filter(({ key }) => seen.has(key) || !seen.add(key))
        .map(({ comment }) => ({ kind: 'delete-comment', issue, comment }));
}
/**
 * The one comment that is updated in place. Of its `copies`, the earliest is made to say `body` and the others are
 * deleted. If there is none, one is posted only with `post`.
 */
function updateComment(issue, copies, body, { post }) {
    const comment = copies[0]?.comment;
    if (!comment)
        return post ? [{ kind: 'comment', issue, body }] : [];
    const deletions = deleteRepeats(issue, copies);
    return comment.body === body ? deletions : [...deletions, { kind: 'edit-comment', issue, comment, body }];
}
/** The comment, unless one with this mark is there already. */
function postOnce(trust, issue, kind, key, text) {
    const posted = marked(issue, kind, trust).some((mark) => mark.key === key);
    return posted ? [] : [{ kind: 'comment', issue, body: withMark(text(), kind, key) }];
}


/***/ }),

/***/ 9677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Vm: () => (/* binding */ word),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* unused harmony exports number, jsonSchemaOf */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9691);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8532);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(613);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1290);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2069);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9816);






/** The pieces that config schemas are made of. Each takes YAML's text and knows how people spell its type. */
const spelled = (parse, schema) => zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? (parse(value.trim()) ?? value) : value), schema);
const flag = spelled(_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parseFlag */ .og, zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY());
const number = (schema = zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()) => spelled(_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parseNumber */ .$J, schema);
const integer = (min, max = Number.MAX_SAFE_INTEGER) => number(zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(min).max(max));
/** A name or other short text. Padding is dropped. */
const word = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim().min(1);
const choice = (options) => spelled((text) => options.find((option) => option.toLowerCase() === text.toLowerCase()), zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(options));
/** In milliseconds. */
const duration = word.transform((text, context) => {
    const ms = (0,_time_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)(text);
    if (ms === undefined)
        context.addIssue(`must be ${_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DURATION_HINT */ .Fp}, not "${text}".`);
    return ms ?? zod__WEBPACK_IMPORTED_MODULE_6__/* .NEVER */ .tm;
});
/** A list, of which a single item may be written bare. */
const list = (item, min = 0) => zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? [value] : value), zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(item).min(min));
/** A map with these keys and no others. A key left empty is as good as absent. */
function section(shape) {
    const known = Object.keys(shape);
    const withoutBlanks = (value) => (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__.isMapping)(value)
        ? Object.fromEntries(Object.entries(value).filter(([key, item]) => item !== null || !known.includes(key)))
        : value;
    // One line of advice for each unknown key. `problemsOf` splits them into a problem for each key.
    const error = (issue) => issue.code === 'unrecognized_keys' ? issue.keys.map((key) => (0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(key, known)).join('\n') : undefined;
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .preprocess */ .vkY(withoutBlanks, zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej(shape, { error }));
}
/**
 * Validates a file and reports all that is wrong with it at once. `crossCheck` is for rules that span keys.
 * It sees the raw data, so that it also speaks when the schema has complaints of its own.
 */
function readConfig(file, schema, crossCheck) {
    const document = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__.readYaml)(file);
    const result = schema.safeParse(document.value ?? {}, { error: explain });
    const found = result.error?.issues.flatMap(problemsOf) ?? [];
    crossCheck?.(document.value, (path, message) => found.push({ path, message }));
    if (result.success && found.length === 0)
        return result.data;
    throw new _file_js__WEBPACK_IMPORTED_MODULE_2__/* .InvalidFile */ .E2(file.path, found.map(({ path, message }) => ({
        line: document.lineOf(path),
        message: `${nameOf(path)} ${message}`,
    })));
}
/** The JSON Schema that editors use to check and complete the file. */
const jsonSchemaOf = (schema) => z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
function problemsOf(issue) {
    if (issue.code === 'invalid_key')
        return issue.issues.map(({ message }) => ({ path: issue.path, message }));
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
        // A key may have a short form and a long one. Report the errors of the form that the file's value has the type
        // of.
        const tried = issue.errors.find((errors) => errors.every(({ code, path }) => code !== 'invalid_type' || path.length > 0));
        return (tried ?? issue.errors[0] ?? [])
            .flatMap(problemsOf)
            .map(({ path, message }) => ({ path: [...issue.path, ...path], message }));
    }
    if (issue.code !== 'unrecognized_keys')
        return [issue];
    const advice = issue.message.split('\n');
    return issue.keys.map((key, index) => ({
        path: [...issue.path, key],
        message: `is not a known key.${(0,_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .oddSpaceIn */ .r)(key) || ` ${advice[index] ?? ''}`}`,
    }));
}
const nameOf = (path) => path.map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at ? '.' : ''}${String(key)}`)).join('') ||
    'The file';
const UNITS = { string: ' characters', array: ' items' };
const TYPES = {
    string: 'text',
    boolean: 'true or false',
    int: 'a whole number',
    number: 'a number',
    array: 'a list',
    object: 'a map of keys',
    record: 'a map of keys',
};
function explain(issue) {
    if (issue.input === undefined)
        return 'is missing. Add it.';
    switch (issue.code) {
        case 'invalid_type':
            return `must be ${TYPES[issue.expected] ?? issue.expected}, not ${describe(issue.input)}.`;
        case 'invalid_value':
            return `cannot be ${describe(issue.input)}. ${(0,_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .Z)(typeof issue.input === 'string' ? issue.input : '', issue.values.map(String))}`;
        case 'too_small':
            return issue.origin === 'number' ? `must be at least ${String(issue.minimum)}.` : 'must not be empty.';
        case 'too_big':
            return `must be at most ${String(issue.maximum)}${UNITS[issue.origin] ?? ''}.`;
        default:
            return undefined;
    }
}
function describe(value) {
    if (typeof value === 'string')
        return `"${value.slice(0, 60)}"`;
    if (typeof value === 'number')
        return String(value);
    if (value === null)
        return 'empty';
    return Array.isArray(value) ? 'a list' : 'a map';
}


/***/ }),

/***/ 9816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isMapping: () => (/* binding */ isMapping),
/* harmony export */   r: () => (/* binding */ oddSpaceIn),
/* harmony export */   readYaml: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2069);


const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 4 * _file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ;
const MAX_DEPTH = 64;
/** Reads YAML or JSON with anchors and merge keys, in bounded time and memory. */
function readYaml({ path, text }) {
    if (Buffer.byteLength(text) > _file_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_FILE_BYTES */ .gZ)
        throw (0,_file_js__WEBPACK_IMPORTED_MODULE_1__/* .tooLarge */ .g$)(path);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const lineAt = (offset) => lineCounter.linePos(offset).line;
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, {
        schema: 'failsafe',
        uniqueKeys: false,
        prettyErrors: false,
        lineCounter,
    });
    // YAML reserves a leading `@`, but people write `@alice`, and the parser reads it well all the same.
    const errors = document.errors.filter(({ code, pos }) => code !== 'BAD_SCALAR_START' || text[pos[0]] !== '@');
    if (errors.length > 0) {
        if (/^\s*```/.test(text))
            throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [
                { line: 1, message: 'The file is wrapped in a Markdown fence. Remove its ``` lines.' },
            ]);
        const lines = text.split('\n');
        const comment = lines.findIndex((line) => /^\s*\/[/*]/.test(line));
        if (comment !== -1 && comment < lineAt(errors[0]?.pos[0] ?? 0))
            throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [
                {
                    line: comment + 1,
                    message: 'JSON has no comments, and those of YAML start with "#". Remove this one.',
                },
            ]);
        const explain = ({ code, message, pos }) => code === 'MULTIPLE_DOCS'
            ? 'A second document starts here. Remove the "---".'
            : `Not valid YAML: ${message}.${oddSpaceIn(lines[lineAt(pos[0]) - 1] ?? '')}`;
        throw new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, errors.map((error) => ({ line: lineAt(error.pos[0]), message: explain(error) })));
    }
    const expansion = new Expansion((offset, message) => new _file_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidFile */ .E2(path, [{ line: lineAt(offset), message }]));
    const value = expansion.expand(document.contents, 0).value;
    return { value, lineOf: (at) => lineAt(expansion.offsetOf(value, at)) };
}
/** These look like spaces, and come with text that is pasted from a page or a chat. */
function oddSpaceIn(text) {
    if (/[\u00A0\u2000-\u200B\u202F\u3000]/.test(text))
        return ' It holds a no-break or invisible space: type a plain one.';
    return /^ *\t/.test(text) ? ' It is indented with a tab: use spaces.' : '';
}
/** Turns the parser's tree into plain data, and remembers where each key and item stood. */
class Expansion {
    refuse;
    anchors = new Map();
    offsets = new WeakMap();
    constructor(refuse) {
        this.refuse = refuse;
    }
    expand(node, depth) {
        if (depth > MAX_DEPTH)
            throw this.refuse(start(node), `Nested more than ${MAX_DEPTH} deep. Flatten it.`);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const target = this.anchors.get(node.source);
            if (!target)
                throw this.refuse(start(node), `No anchor &${node.source} ends before this alias. Define it first.`);
            return target;
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            return { value: null, values: 1, characters: 0 };
        let expanded;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
            expanded = this.map(node, depth);
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            expanded = this.list(node.items, depth);
        else {
            const text = node.source ?? '';
            const empty = node.type === 'PLAIN' && !node.tag && /^(|~|null|Null|NULL)$/.test(text);
            expanded = { value: empty ? null : text, values: 1, characters: text.length };
        }
        if (node.anchor)
            this.anchors.set(node.anchor, expanded);
        return expanded;
    }
    offsetOf(root, path) {
        let [value, offset] = [root, 0];
        for (const key of path.map(String)) {
            if (typeof value !== 'object' || value === null)
                break;
            offset = this.offsets.get(value)?.get(key) ?? offset;
            value = Array.isArray(value) ? value[Number(key)] : value[key];
        }
        return offset;
    }
    list(nodes, depth) {
        const tally = this.tally();
        const value = nodes.map((node) => tally.add(node, this.expand(node, depth + 1)));
        this.offsets.set(value, new Map(nodes.map((node, index) => [String(index), start(node)])));
        return { value, ...tally.size };
    }
    map(node, depth) {
        const tally = this.tally();
        const entries = new Map();
        const offsets = new Map();
        const written = new Set();
        for (const pair of node.items) {
            const key = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key) ? pair.key.source : this.expand(pair.key, depth + 1).value;
            if (typeof key !== 'string') {
                throw this.refuse(start(pair.key), 'A key must be text. Put quotes around a value that starts with "{{".');
            }
            const value = tally.add(pair.key, this.expand(pair.value, depth + 1));
            if (key === '<<') {
                for (const source of [value].flat()) {
                    if (!isMapping(source))
                        throw this.refuse(start(pair.key), '"<<" merges only maps, such as "<<: *base".');
                    for (const [name, inherited] of Object.entries(source).filter(([name]) => !entries.has(name))) {
                        entries.set(name, inherited);
                        offsets.set(name, this.offsets.get(source)?.get(name) ?? start(pair.key));
                    }
                }
                continue;
            }
            if (written.has(key))
                throw this.refuse(start(pair.key), `The key "${key}" is given twice. Remove one.`);
            written.add(key);
            entries.set(key, value);
            offsets.set(key, start(pair.key));
        }
        const value = Object.fromEntries(entries);
        this.offsets.set(value, offsets);
        return { value, ...tally.size };
    }
    /** Adds up a collection's children, and stops as soon as aliases have blown it up. */
    tally() {
        const size = { values: 1, characters: 0 };
        const add = (node, child) => {
            size.values += child.values;
            size.characters += child.characters;
            if (size.values <= MAX_VALUES && size.characters <= MAX_CHARACTERS)
                return child.value;
            throw this.refuse(start(node), 'With its aliases written out, the file passes 100,000 values or 4 MB. Use fewer aliases.');
        };
        return { size, add };
    }
}
const isMapping = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const start = (node) => node?.range?.[0] ?? 0;


/***/ })

};
