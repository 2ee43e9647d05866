export const id = 986;
export const ids = [986];
export const modules = {

/***/ 9986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readPolicy: () => (/* binding */ readPolicy)
/* harmony export */ });
/* unused harmony export policySchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);
/* harmony import */ var _text_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9677);
/* harmony import */ var _form_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4658);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6503);




/** The format of advanced-issue-labeler's config file. */
const label = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    name: _text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .word */ .Vm.refine(_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .canBeLabel */ .GF, 'cannot be a label. GitHub allows 50 characters and no comma.'),
    keys: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .word */ .Vm),
});
const part = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    id: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .word */ .Vm, 1),
    'block-list': (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().trim()).default([]),
    label: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(label),
});
const policySchema = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({
    policy: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)((0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .section */ .uW)({ template: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .word */ .Vm).default([]), section: (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(part) })),
});
/** The first policy that names the form applies, else the first that names none. */
function readPolicy(file, form) {
    const { policy } = (0,_text_config_js__WEBPACK_IMPORTED_MODULE_0__/* .readConfig */ .Xg)(file, policySchema);
    const chosen = policy.find(({ template }) => form && template.some((name) => (0,_form_js__WEBPACK_IMPORTED_MODULE_1__/* .isNamed */ .ev)(form, name))) ??
        policy.find(({ template }) => template.length === 0);
    return (chosen?.section ?? []).flatMap(({ id, 'block-list': blocked, label: labels }) => id.flatMap((field) => labels.map(({ name, keys }) => ({
        key: keyOf(field, form),
        values: keys.filter((key) => !blocked.includes(key)),
        label: name,
    }))));
}
/** These files were written for stefanbuck/github-issue-parser, which makes another key of a field with no id. */
function keyOf(id, form) {
    const theirs = (label) => label
        .toLowerCase()
        .replace(/[^\w\s]/g, '')
        .replace(/\s/g, '_');
    const fields = form?.fields ?? [];
    return ((fields.find(({ key }) => key === id) ?? fields.find(({ label }) => theirs(label) === id))?.key ?? id);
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


/***/ })

};
