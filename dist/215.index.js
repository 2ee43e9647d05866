export const id = 215;
export const ids = [215];
export const modules = {

/***/ 9793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ef: () => (/* binding */ answersJson),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   ut: () => (/* binding */ answerOf)
/* harmony export */ });
/* harmony import */ var _text_fences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5889);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _headings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9959);



const NO_RESPONSE = /^(_no response_)?$/i;
/** What the text under a field's heading says. */
function answerOf(field, section) {
    const text = withoutDroppedSections(field, section);
    const options = field.options.map(({ label }) => label);
    switch (field.type) {
        case 'dropdown':
            return choicesOf(options, text);
        case 'checkboxes':
            return boxesOf(options, text);
        case 'input':
        case 'textarea': {
            if (NO_RESPONSE.test(text.trim()))
                return undefined;
            return (field.type === 'input' ? text.trim() : field.render ? unfenced(text) : text) || undefined;
        }
    }
}
/**
 * Once a form drops a field or rewords its label, that section of an older issue runs on from the answer above.
 * Only in a textarea that was answered can the heading be the author's own.
 */
function withoutDroppedSections({ type }, section) {
    const [own = ''] = section.split(/\n\n###[ \t]/, 1);
    return type === 'textarea' && !NO_RESPONSE.test(own.trim()) ? section : own;
}
/** The text, the choices or the ticked boxes, as a list that is empty if nothing was answered. */
function valuesOf(answer) {
    if (typeof answer === 'string')
        return [answer];
    return Array.isArray(answer) ? answer : (answer?.selected ?? []);
}
/** Written by hand, since an object would move keys that look like numbers to the front. */
function answersJson(answers) {
    const given = [...answers].filter(([, answer]) => answer !== undefined);
    return `{${given.map(([key, answer]) => `${JSON.stringify(key)}:${JSON.stringify(answer)}`).join(',')}}`;
}
/** GitHub's fence is the outermost, whatever was pasted into it. A note added after it stays. */
function unfenced(text) {
    const lines = text.split('\n');
    const opener = (0,_text_fences_js__WEBPACK_IMPORTED_MODULE_2__/* .markerOf */ .we)(lines[0] ?? '');
    const end = opener ? lines.findLastIndex((line) => (0,_text_fences_js__WEBPACK_IMPORTED_MODULE_2__/* .closes */ .UR)((0,_text_fences_js__WEBPACK_IMPORTED_MODULE_2__/* .markerOf */ .we)(line), opener)) : -1;
    return end > 0 ? (0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .trimLines */ .EB)(lines.filter((_, at) => at !== 0 && at !== end)) : text;
}
/**
 * GitHub joins choices with commas, and an option may hold commas of its own. The reading that leaves the least
 * unexplained wins, and among those the one with the longest options first. A later paragraph is a note.
 */
function choicesOf(options, text) {
    const answer = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text.split(/\n[ \t]*\n/, 1).join(''));
    if (options.includes(answer))
        return [answer];
    if (NO_RESPONSE.test(answer) || /^none$/i.test(answer))
        return [];
    const piecesOf = (list) => list.split(',').map((piece) => piece.trim());
    const pieces = piecesOf(answer);
    const known = new Map(options.map((option) => [piecesOf(option).join(), option]));
    const sizes = [...new Set([1, ...options.map((option) => piecesOf(option).length)])].sort((a, b) => a - b);
    // `readings[at]` is the best way to read the pieces from `at` on.
    const readings = new Array(pieces.length);
    for (let at = pieces.length - 1; at >= 0; at--) {
        let best = { choice: pieces[at] ?? '', size: 1, unknown: (readings[at + 1]?.unknown ?? 0) + 1 };
        for (const size of sizes.filter((size) => at + size <= pieces.length)) {
            const choice = known.get(pieces.slice(at, at + size).join());
            const unknown = readings[at + size]?.unknown ?? 0;
            if (choice !== undefined && unknown <= best.unknown)
                best = { choice, size, unknown };
        }
        readings[at] = best;
    }
    const choices = [];
    for (let at = 0, reading = readings[0]; reading; reading = readings[(at += reading.size)]) {
        if (reading.choice !== '')
            choices.push(reading.choice);
    }
    return choices;
}
const BOX = /^\s*(?:[-*+]|\d{1,9}[.)])[ \t]+\[([ xX])\][ \t]/;
function boxesOf(options, text) {
    const boxes = { selected: [], unselected: [] };
    const lines = text.split('\n');
    const longest = options.reduce((most, option) => Math.max(most, option.length), 0);
    lines.forEach((line, at) => {
        const [start, mark] = BOX.exec(line) ?? [];
        const first = start && (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(line.slice(start.length));
        if (!first)
            return;
        // A label written over several lines of the form takes as many in the body.
        let label = first;
        for (let next = at + 1; !options.includes(label) && label.length < longest; next++) {
            const more = lines[next];
            if (more === undefined || BOX.test(more))
                break;
            label = `${label} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(more)}`.trimEnd();
        }
        boxes[mark === ' ' ? 'unselected' : 'selected'].push(options.includes(label) ? label : first);
    });
    return boxes;
}


/***/ }),

/***/ 1402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ checkAnswers),
/* harmony export */   x: () => (/* binding */ asEnforced)
/* harmony export */ });
/* harmony import */ var _answers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9793);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3030);


/**
 * Checks what the form itself requires. GitHub enforces that only on the first submission, and only in public
 * repositories.
 */
const checkAnswers = (form, answers) => form.fields.flatMap((field) => adviceOn(field, answers).map((message) => ({ key: field.key, label: field.label, message })));
/** The form as GitHub enforces it: `required` counts on a single box, and is ignored on a group of them. */
const asEnforced = (form) => ({
    ...form,
    fields: form.fields.map((field) => (field.type === 'checkboxes' ? { ...field, required: false } : field)),
});
function adviceOn(field, answers) {
    const options = field.options.map(({ label }) => label);
    const requiredBoxes = field.options.filter(({ required }) => required).map(({ label }) => label);
    // An optional section may be absent: the form may have gained it since the issue was written.
    if (!answers.has(field.key))
        return field.required || requiredBoxes.length > 0 ? [_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVICE */ .hc.deleted(field)] : [];
    const values = (0,_answers_js__WEBPACK_IMPORTED_MODULE_0__/* .valuesOf */ .sm)(answers.get(field.key));
    const unticked = requiredBoxes.filter((box) => !values.includes(box));
    const listed = field.type === 'dropdown' || field.type === 'checkboxes';
    const unknown = listed ? values.find((value) => !options.includes(value)) : undefined;
    const advice = unticked.map(_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVICE */ .hc.unticked);
    if (field.required && values.length === 0 && unticked.length === 0)
        advice.push(_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVICE */ .hc.empty(field));
    if (unknown !== undefined)
        advice.push(_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVICE */ .hc.unknown(unknown, options));
    else if (field.type === 'dropdown' && !field.multiple && values.length > 1)
        advice.push(_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVICE */ .hc.several(values));
    return advice;
}


/***/ }),

/***/ 4359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ findForm)
/* harmony export */ });
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1402);
/* harmony import */ var _headings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9959);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9705);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6400);




/**
 * The form that a body was written from. GitHub records none, so it is told by the headings: a form fits if most
 * of its fields are there, or if most of the body's headings are its own.
 */
function findForm(body, forms, { title = '', labels = [] } = {}) {
    const outline = (0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)(body);
    const written = outline.headings.filter(({ fenced }) => !fenced).length;
    const carried = new Set(labels.map((label) => label.toLowerCase()));
    const fitting = forms.flatMap((form) => {
        const present = (0,_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .headingsOf */ .z)(form.fields, outline).size;
        if (present === 0 || present * 2 <= Math.min(form.fields.length, written))
            return [];
        const scores = [
            present,
            -form.fields.length,
            form.labels.filter((label) => carried.has(label.toLowerCase())).length,
            title.startsWith(form.title) ? form.title.length : -1,
            -(0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkAnswers */ .U)((0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .asEnforced */ .x)(form), (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBody */ .OG)(body, form)).length,
        ];
        return [{ form, merits: scores }];
    });
    const better = (a, b) => a.map((score, at) => (b[at] ?? 0) - score).find((lead) => lead !== 0) ?? 0;
    return fitting.sort((a, b) => better(a.merits, b.merits))[0]?.form;
}


/***/ }),

/***/ 4658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ formPath),
/* harmony export */   Qh: () => (/* binding */ readForms),
/* harmony export */   Rq: () => (/* binding */ FORMS_FOLDER),
/* harmony export */   dK: () => (/* binding */ isFormFile),
/* harmony export */   ev: () => (/* binding */ isNamed),
/* harmony export */   ou: () => (/* binding */ VALIDATOR_FOLDER),
/* harmony export */   vq: () => (/* binding */ readForm)
/* harmony export */ });
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2069);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1290);
/* harmony import */ var _text_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9816);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5160);





const FORMS_FOLDER = '.github/ISSUE_TEMPLATE';
const VALIDATOR_FOLDER = '.github/validator';
const TYPES = ['input', 'textarea', 'dropdown', 'checkboxes'];
/** Whether a file of the forms folder is a form. `config.yml` sets up the chooser. */
const isFormFile = (name) => /\.ya?ml$/i.test(name) && !/^config\.ya?ml$/i.test(name);
/** Where a form is, given as its name in the forms folder or as a path, with or without its extension. */
function formPath(nameOrPath) {
    const path = nameOrPath.replaceAll('\\', '/');
    const file = /\.(ya?ml|json)$/i.test(path) ? path : `${path}.yml`;
    return file.includes('/') ? file.replace(/^\.\//, '') : `${FORMS_FOLDER}/${file}`;
}
/** Whether a config file means this form, by any name that `formPath` takes. */
function isNamed(form, nameOrPath) {
    const stem = (path) => path.replace(/^.*[/\\]|\.ya?ml$/gi, '').toLowerCase();
    return stem(form.name) === stem(nameOrPath);
}
/** Reads what parsing needs and passes over the rest: the format is GitHub's, and GitHub adds to it. */
function readForm(file, keyOf = _keys_js__WEBPACK_IMPORTED_MODULE_3__/* .slug */ .y) {
    const document = (0,_text_yaml_js__WEBPACK_IMPORTED_MODULE_2__.readYaml)(file);
    const problems = [];
    const complain = (path, message) => void problems.push({ line: document.lineOf(path), message });
    const { body, title, labels } = mapOf(document.value);
    if (!Array.isArray(body))
        complain(['body'], 'An issue form needs a "body" that lists its elements. Add one.');
    const ids = new Set();
    const elements = listOf(body).flatMap((element, at) => {
        const { type, id, attributes } = mapOf(element);
        const field = fieldOf(mapOf(element));
        const known = TYPES.some((name) => name === typeOf(type));
        if (!typeOf(type))
            complain(['body', at], `body[${at}].type is missing. Add it.`);
        if (typeOf(type) === 'markdown' || (!known && !field.label))
            return [];
        if (!field.label)
            complain(['body', at, 'attributes'], `body[${at}].attributes.label is missing. Add it.`);
        if (field.type === 'dropdown' || field.type === 'checkboxes') {
            const where = ['body', at, 'attributes', 'options'];
            if (listOf(mapOf(attributes).options).length === 0)
                complain(where, `body[${at}].attributes.options must list at least one option.`);
        }
        if (ids.has(textOf(id)))
            complain(['body', at, 'id'], `The id "${textOf(id)}" is given twice. Rename one.`);
        if (textOf(id))
            ids.add(textOf(id));
        return [{ ...field, id: textOf(id) }];
    });
    if (problems.length > 0)
        throw new _text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidFile */ .E2(file.path, problems);
    return {
        name: file.path.slice(file.path.lastIndexOf('/') + 1),
        path: file.path,
        title: textOf(title),
        labels: Array.isArray(labels) ? labels.map(textOf) : (0,_text_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parseList */ .E1)(textOf(labels)),
        fields: (0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .withKeys */ .j)(elements, keyOf),
    };
}
/** The forms among these files. One that is broken must not stop the issues that were written from the others. */
function readForms(files, keyOf = _keys_js__WEBPACK_IMPORTED_MODULE_3__/* .slug */ .y) {
    const [forms, broken] = [[], []];
    for (const file of files) {
        try {
            forms.push(readForm(file, keyOf));
        }
        catch (error) {
            if (!(error instanceof _text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidFile */ .E2))
                throw error;
            broken.push(error);
        }
    }
    return { forms, broken };
}
function fieldOf({ type, attributes, validations }) {
    const { label, multiple, render, options } = mapOf(attributes);
    return {
        label: textOf(label),
        type: TYPES.find((name) => name === typeOf(type)) ?? 'textarea',
        required: flagOf(mapOf(validations).required),
        multiple: flagOf(multiple),
        render: textOf(render) || undefined,
        options: listOf(options)
            .map((option) => ((0,_text_yaml_js__WEBPACK_IMPORTED_MODULE_2__.isMapping)(option) ? option : { label: option }))
            .map((option) => ({ label: textOf(option.label), required: flagOf(mapOf(option).required) }))
            .filter((option) => option.label !== ''),
    };
}
const mapOf = (value) => ((0,_text_yaml_js__WEBPACK_IMPORTED_MODULE_2__.isMapping)(value) ? value : {});
const listOf = (value) => (Array.isArray(value) ? value : []);
const textOf = (value) => (typeof value === 'string' ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(value) : '');
const typeOf = (value) => textOf(value).toLowerCase();
const flagOf = (value) => (0,_text_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .parseFlag */ .og)(textOf(value)) ?? false;


/***/ }),

/***/ 9959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ textsUnder),
/* harmony export */   EB: () => (/* binding */ trimLines),
/* harmony export */   W4: () => (/* binding */ outlineOf)
/* harmony export */ });
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _text_fences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5889);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);



/** Unlike in Markdown, a fence that is never closed is plain text here: it must not swallow the later answers. */
function outlineOf(body) {
    const lines = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body ?? '')
        .replace(/^\uFEFF/, '')
        .split('\n');
    const markers = lines.map(_text_fences_js__WEBPACK_IMPORTED_MODULE_2__/* .markerOf */ .we);
    const closable = closableAmong(markers);
    const headings = [];
    let fence;
    let tangled = false;
    lines.forEach((text, line) => {
        const marker = markers[line];
        if (!marker) {
            const label = /^###[ \t]/.test(text) && (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text.slice(4));
            if (label)
                headings.push({ line, label, fenced: fence !== undefined });
        }
        else if (!fence) {
            if (closable.has(marker))
                fence = marker;
            else
                tangled = true;
        }
        else if (marker.run.startsWith(fence.run)) {
            if (marker.bare)
                fence = undefined;
            else
                tangled = true;
        }
    });
    return { lines, headings, tangled };
}
/** The markers that a later one could close, found in one pass from the end. */
function closableAmong(markers) {
    const closable = new Set();
    const longestCloser = new Map();
    for (const marker of markers.toReversed()) {
        if (!marker)
            continue;
        const [char, { length }] = [marker.run.charAt(0), marker.run];
        if (length <= (longestCloser.get(char) ?? 0))
            closable.add(marker);
        else if (marker.bare)
            longestCloser.set(char, length);
    }
    return closable;
}
/** The text under each of these headings, which ends where the next of them starts. */
function textsUnder({ lines }, headings) {
    const sorted = headings.toSorted((a, b) => a.line - b.line);
    return new Map(sorted.map((heading, at) => [heading, trimLines(lines.slice(heading.line + 1, sorted[at + 1]?.line))]));
}
/** Without blank lines at either end. The first line's indentation is content. */
const trimLines = (lines) => lines
    .slice(Math.max(lines.findIndex((line) => line.trim() !== ''), 0))
    .join('\n')
    .trimEnd();


/***/ }),

/***/ 5160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ withKeys),
/* harmony export */   y: () => (/* binding */ slug)
/* harmony export */ });
/** The key that @github/issue-parser makes of a heading, in linear time. Empty if it has no Latin letter or digit. */
const slug = (label) => (label.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('_');
/** Gives each item a key of its own: its id, else its label's slug, else the label itself, else a numbered one. */
function withKeys(items, slugOf = slug) {
    const taken = new Set(['', ...items.map(({ id }) => id)]);
    return items.map(({ id, ...item }, at) => {
        let key = id || [slugOf(item.label), item.label].find((candidate) => !taken.has(candidate));
        for (let number = at + 1; key === undefined; number++) {
            if (!taken.has(`${item.label}_${number}`))
                key = `${item.label}_${number}`;
        }
        taken.add(key);
        return { key, ...item };
    });
}


/***/ }),

/***/ 9705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   OG: () => (/* binding */ parseBody),
/* harmony export */   VZ: () => (/* binding */ answersIn)
/* harmony export */ });
/* harmony import */ var _answers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9793);
/* harmony import */ var _headings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9959);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5160);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6400);




/** The answers in an issue's body. With no form, each heading is a field of text, keyed by its slug. */
function parseBody(body, form) {
    return form
        ? answersIn(textsOf(body, form))
        : new Map(sectionsOf(body).map(({ key, text }) => [key, text]));
}
/** The text under the heading of each field that the body has, in the form's order. */
function textsOf(body, { fields }) {
    const outline = (0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)(body);
    const headings = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .headingsOf */ .z)(fields, outline);
    const texts = (0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .textsUnder */ .Bv)(outline, [...headings.values()]);
    return new Map(fields.flatMap((field) => {
        const heading = headings.get(field);
        return heading ? [[field, texts.get(heading) ?? '']] : [];
    }));
}
const answersIn = (texts) => new Map([...texts].map(([field, text]) => [field.key, (0,_answers_js__WEBPACK_IMPORTED_MODULE_0__/* .answerOf */ .ut)(field, text)]));
/** With no form: each heading that has text under it. A heading's repeat is only text. */
function sectionsOf(body) {
    const outline = (0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)(body);
    const seen = new Set();
    const firsts = outline.headings.filter(({ label, fenced }) => !fenced && !seen.has(label) && seen.add(label));
    const texts = [...(0,_headings_js__WEBPACK_IMPORTED_MODULE_1__/* .textsUnder */ .Bv)(outline, firsts)].filter(([, text]) => text !== '');
    return (0,_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .withKeys */ .j)(texts.map(([{ label }, text]) => ({ label, text })));
}


/***/ }),

/***/ 6400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ headingsOf)
/* harmony export */ });
/** A heading inside a code fence weighs slightly less, so that it loses a tie against one outside. */
const FENCED_WEIGHT = 0.999;
/**
 * The heading that starts each field's answer. An answer may hold a line that looks like another field's heading,
 * so the real ones are the longest series in the form's order, and the earliest of those. A field that this leaves
 * out has been moved, and takes its first heading.
 */
function headingsOf(fields, outline) {
    const places = new Map(fields.map(({ label }) => [label, []]));
    for (const [at, field] of fields.entries())
        places.get(field.label)?.push([at, field]);
    const candidates = outline.headings.filter(({ label, fenced }) => places.has(label) && (!fenced || outline.tangled));
    // `best[at]` is the best chain so far that uses no field before the one at `at`.
    const best = new Array(fields.length + 1).fill(undefined);
    for (const heading of candidates.toReversed()) {
        for (const [at, field] of places.get(heading.label) ?? []) {
            const next = best[at + 1];
            const weight = (next?.weight ?? 0) + (heading.fenced ? FENCED_WEIGHT : 1);
            const chain = { heading, field, weight, next };
            for (let from = at; from >= 0 && beats(chain, best[from]); from--)
                best[from] = chain;
        }
    }
    const found = new Map();
    for (let chain = best[0]; chain; chain = chain.next)
        found.set(chain.field, chain.heading);
    const used = new Set(found.values());
    for (const heading of candidates.filter((heading) => !heading.fenced && !used.has(heading))) {
        const [, field] = places.get(heading.label)?.find(([, field]) => !found.has(field)) ?? [];
        if (field)
            found.set(field, heading);
    }
    return found;
}
/** Chains are made from the last line up, so a tie goes to the earlier heading, and then to the earlier field. */
const beats = (chain, other) => !other || chain.weight > other.weight || (chain.weight === other.weight && chain.heading !== other.heading);


/***/ }),

/***/ 3030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z1: () => (/* binding */ INHERITANCE),
/* harmony export */   hc: () => (/* binding */ ADVICE),
/* harmony export */   mw: () => (/* binding */ REQUIRED)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(613);


const bounds = ({ min, max }) => min && max ? `from ${min} to ${max}` : min ? `at least ${min}` : `at most ${max ?? ''}`;
const quoted = (text) => `"${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, 80)}"`;
const REQUIRED = 'An answer is required.';
/** Why a form that authors have used may not be found. */
const INHERITANCE = "A form in the owner's .github repository applies only while that is public and this repository has no file of its own in .github/ISSUE_TEMPLATE.";
/** What an author is told about an answer, in plain text. */
const ADVICE = {
    deleted: ({ label }) => `This section is missing. Put back the heading "### ${label}" and answer it.`,
    empty({ type, options }) {
        if (type === 'checkboxes')
            return 'Tick at least one box.';
        const choices = options.map(({ label }) => quoted(label));
        return type === 'dropdown' ? `Choose ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(choices, 20, 'or')}.` : REQUIRED;
    },
    unticked: (box) => `Tick ${quoted(box)}.`,
    unknown: (value, options) => `${quoted(value)} is not an option. ${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(value, options)}`,
    several: (values) => `Choose only one of ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(values.map(quoted))}.`,
    howMany: (rule) => `Choose ${bounds(rule)}.`,
    notA: (value, hint) => `Write ${hint}, not ${quoted(value)}.`,
    outOfBounds: (value, rule) => `It must be ${bounds(rule)}, not ${quoted(value)}.`,
    tooLong: (length, most) => `Shorten it to ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(most, 'character')}. It has ${length}.`,
    mismatch: (value, pattern) => `${quoted(value)} must match the pattern ${pattern.source}`,
    unexplained: () => "The repository's check refused this answer, and gave no reason.",
    unchecked: (check, hung) => `It could not be checked: the repository's validator (${check}) ${hung ? 'timed out' : 'failed'}. The workflow's log says why.`,
    noForm: () => "The text follows none of this repository's forms. Put back the form's headings.",
    noFormsFound: () => `This repository has no issue form to check the text against. A maintainer must add one to .github/ISSUE_TEMPLATE. ${INHERITANCE}`,
    noFormsReadable: () => "None of this repository's issue forms can be read. A maintainer must mend them, and the workflow's log says how.",
};


/***/ }),

/***/ 573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ formsLookup),
/* harmony export */   z: () => (/* binding */ formsRevisionLookup)
/* harmony export */ });
/* harmony import */ var _form_form_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4658);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5772);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1422);



/**
 * The folder whose forms GitHub offers in a repository. That is its own, if it has any file there, even a
 * `config.yml`. Otherwise it is the one in the owner's `.github` repository, if that is public.
 */
function folderLookup(repo, selection, read) {
    const defaults = { owner: repo.owner, repo: '.github' };
    const folder = `folder: object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(`HEAD:${_form_form_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMS_FOLDER */ .Rq}`)}) { ${selection} }`;
    return {
        fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .repository */ .Jk)(repo, folder), (0,_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .repository */ .Jk)(defaults, `isPrivate ${folder}`)],
        needs: 'contents: read',
        // Most owners have no such repository, and any token can read a public one.
        tolerate: ({ type = '', path = [] }) => String(path[0]).endsWith('_1') && ['NOT_FOUND', 'FORBIDDEN'].includes(type),
        read(answers) {
            const [own, owners] = answers;
            return own.folder || !owners || owners.isPrivate ? read(own.folder) : read(owners.folder, defaults);
        },
    };
}
/** The files of the issue forms that GitHub offers in a repository, for `readForms`. */
const formsLookup = (github, repo) => folderLookup(repo, '... on Tree { entries { name object { ... on Blob { oid byteSize isTruncated text } } } }', async (folder, inheritedFrom) => {
    const files = [];
    const prefix = inheritedFrom ? `${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(inheritedFrom)}/` : '';
    for (const { name, object } of folder?.entries ?? []) {
        if (!(0,_form_form_js__WEBPACK_IMPORTED_MODULE_0__/* .isFormFile */ .dK)(name))
            continue;
        const lookup = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileLookup */ .n$)(github, inheritedFrom ?? repo, [`${prefix}${_form_form_js__WEBPACK_IMPORTED_MODULE_0__/* .FORMS_FOLDER */ .Rq}/${name}`]);
        const file = await lookup.read([{ f0: object }], []);
        if (file)
            files.push(file);
    }
    return files;
});
/** A value that changes when any of those forms does. */
const formsRevisionLookup = (repo) => folderLookup(repo, 'oid', (folder) => folder?.oid);


/***/ })

};
