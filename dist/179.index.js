export const id = 179;
export const ids = [179,816];
export const modules = {

/***/ 7179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readStoreConfig: () => (/* binding */ readStoreConfig),
/* harmony export */   storeSchema: () => (/* binding */ storeSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);
/* harmony import */ var _text_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9677);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5891);



const REACTIONS = {
    '+1': 'THUMBS_UP',
    '-1': 'THUMBS_DOWN',
    laugh: 'LAUGH',
    confused: 'CONFUSED',
    heart: 'HEART',
    hooray: 'HOORAY',
    rocket: 'ROCKET',
    eyes: 'EYES',
};
const reaction = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)(Object.keys(REACTIONS)).optional();
const label = _text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .word */ .Vm.refine((name) => !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .labelProblem */ .W6)(name), 'cannot be a label. GitHub allows 50 characters and no comma.');
const ignored = zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J().optional().describe("For gh-store's own client. Docket passes over it.");
const storeSchema = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    store: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
        base_label: label
            .refine((name) => !(0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .isInactiveLabel */ .IO)(name), 'marks an object as deleted. Choose another label.')
            .optional(),
        uid_prefix: label.optional(),
        reactions: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({ processed: reaction, initial_state: reaction }).optional(),
        retries: ignored,
        rate_limit: ignored,
        log: ignored,
    }).optional(),
});
function readStoreConfig(file) {
    const { base_label, uid_prefix, reactions = {} } = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .readConfig */ .Xg)(file, storeSchema).store ?? {};
    return {
        baseLabel: base_label ?? _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LAYOUT */ .zR.baseLabel,
        uidPrefix: uid_prefix ?? _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LAYOUT */ .zR.uidPrefix,
        processed: reactions.processed ? REACTIONS[reactions.processed] : _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LAYOUT */ .zR.processed,
        initialState: reactions.initial_state ? REACTIONS[reactions.initial_state] : _layout_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_LAYOUT */ .zR.initialState,
    };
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
