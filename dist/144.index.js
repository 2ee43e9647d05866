export const id = 144;
export const ids = [144];
export const modules = {

/***/ 1144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyRules: () => (/* binding */ applyRules),
  rulesIn: () => (/* binding */ rulesIn)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(714);
// EXTERNAL MODULE: ./src/form/check.ts
var check = __webpack_require__(1402);
// EXTERNAL MODULE: ./src/form/form.ts
var form_form = __webpack_require__(4658);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
// EXTERNAL MODULE: ./src/text/config.ts
var config = __webpack_require__(9677);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/text/yaml.ts
var yaml = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/form/answers.ts
var answers = __webpack_require__(9793);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
var compare_default = /*#__PURE__*/__webpack_require__.n(compare);
// EXTERNAL MODULE: ./node_modules/semver/functions/valid.js
var valid = __webpack_require__(8780);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
// EXTERNAL MODULE: ./src/text/scalars.ts
var scalars = __webpack_require__(1290);
;// CONCATENATED MODULE: ./src/form/kinds.ts



const KIND_NAMES = ['number', 'date', 'email', 'url', 'semver', 'user'];
const KINDS = {
    number: {
        hint: 'a number such as 12 or 0.5',
        fits: (text) => Number.isFinite((0,scalars/* parseNumber */.$J)(text)),
        compare: (a, b) => Number(a) - Number(b),
    },
    date: {
        hint: 'a date such as 2027-01-31',
        // `Date` takes 30 February for 2 March, so the date has to print back the same.
        fits: (text) => /^\d{4}-\d\d-\d\d$/.test(text) &&
            !Number.isNaN(Date.parse(text)) &&
            new Date(text).toISOString().startsWith(text),
        compare: (a, b) => Date.parse(a) - Date.parse(b),
    },
    email: {
        hint: 'an e-mail address',
        fits: (text) => text.length <= 254 && /^[^\s@<>(),;:]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u.test(text),
    },
    url: {
        hint: 'a link that starts with https:// or http://',
        fits: (text) => /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text),
    },
    semver: {
        hint: 'a version such as 1.4.0',
        fits: (text) => valid_default()(text) !== null,
        compare: (a, b) => compare_default()(a, b),
    },
    user: {
        hint: 'a GitHub login',
        // Managed accounts have an underscore, and some old ones end in a hyphen.
        fits: (text) => /^@?[a-z\d][\w-]{0,38}$/i.test(text),
    },
};

// EXTERNAL MODULE: ./src/form/wording.ts
var wording = __webpack_require__(3030);
;// CONCATENATED MODULE: ./src/form/rules.ts









const pattern = schemas/* string */.YjP().transform((source, context) => {
    try {
        // Unicode mode is stricter about escapes, so it is on only for what needs it.
        return new RegExp(source.replace(/\n$/, ''), /\\[pP]\{|\\u\{/.test(source) ? 'u' : '');
    }
    catch (error) {
        context.addIssue(`cannot be used. ${(0,failure/* messageOf */.b)(error)}.`);
        return core/* NEVER */.tm;
    }
});
/** Docket reads every scalar as text, but an editor sees `max: 50` as a number. */
const bound = config/* word */.Vm.meta({ type: ['string', 'number'] });
const checks = {
    script: config/* word */.Vm.optional(),
    pattern: pattern.optional(),
    type: (0,config/* choice */.Yq)(KIND_NAMES).optional(),
    min: bound.optional(),
    max: bound.optional(),
    max_length: (0,config/* integer */.nd)(1).optional(),
};
const rule = (0,config/* section */.uW)({
    field: config/* word */.Vm,
    form: (0,config/* list */.p_)(config/* word */.Vm).optional(),
    ...checks,
    message: config/* word */.Vm.optional(),
    timeout: config/* duration */.p0.optional(),
});
const rulesSchema = (0,config/* section */.uW)({ validators: (0,config/* list */.p_)(rule).default([]) });
const readRules = (file) => (0,config/* readConfig */.Xg)(file, rulesSchema, (data, complain) => {
    const entries = (0,yaml.isMapping)(data) && Array.isArray(data.validators) ? data.validators : [];
    for (const [at, entry] of entries.entries()) {
        if (!(0,yaml.isMapping)(entry))
            continue;
        const names = Object.keys(checks);
        if (!names.some((name) => entry[name]))
            complain(['validators', at], `checks nothing. Add one of: ${names.join(', ')}.`);
        const type = typeof entry.type === 'string' ? entry.type.trim().toLowerCase() : 'number';
        const kind = KIND_NAMES.filter((name) => name === type).map((name) => KINDS[name])[0];
        const [min, max] = ['min', 'max'].map((key) => {
            const bound = entry[key];
            if (!kind || typeof bound !== 'string')
                return undefined;
            if (kind.compare && kind.fits(bound.trim()))
                return bound.trim();
            const problem = kind.compare
                ? `must be ${kind.hint}, not "${bound}".`
                : `has no meaning for the type ${type}. Remove it.`;
            complain(['validators', at, key], problem);
            return undefined;
        });
        if (min && max && (kind?.compare?.(min, max) ?? 0) > 0)
            complain(['validators', at, 'min'], 'is above max, so no answer could pass. Swap them.');
    }
}).validators;
/** What a rule has to say of an answer, its script aside. With no `type`, bounds count a list's choices. */
function violationOf(rule, answer) {
    const values = (0,answers/* valuesOf */.sm)(answer);
    if (values.length === 0)
        return undefined;
    const counted = typeof answer !== 'string' && rule.type === undefined;
    const bounded = rule.min !== undefined || rule.max !== undefined;
    if (counted && outOfBounds(rule, String(values.length)))
        return wording/* ADVICE */.hc.howMany(rule);
    const kind = KINDS[rule.type ?? 'number'];
    for (const value of values) {
        if (rule.type !== undefined || (bounded && !counted)) {
            if (!kind.fits(value.trim()))
                return wording/* ADVICE */.hc.notA(value, kind.hint);
            if (outOfBounds(rule, value.trim()))
                return wording/* ADVICE */.hc.outOfBounds(value, rule);
        }
        const { length } = Array.from(value);
        if (length > (rule.max_length ?? length))
            return wording/* ADVICE */.hc.tooLong(length, rule.max_length ?? length);
        if (rule.pattern && !rule.pattern.test(value))
            return wording/* ADVICE */.hc.mismatch(value, rule.pattern);
    }
    return undefined;
}
function outOfBounds({ type = 'number', min, max }, value) {
    const compare = (bound = value) => KINDS[type].compare?.(value, bound) ?? 0;
    return compare(min) < 0 || compare(max) > 0;
}
/** The rules that could never apply: a slip in a name would pass every answer. */
function idleRules(rules, forms) {
    const formNames = forms.map((form) => form.name);
    return (forms.length > 0 ? rules : []).flatMap(({ field, form: names }, at) => {
        const meant = forms.filter((form) => names?.some((name) => (0,form_form/* isNamed */.ev)(form, name)) ?? true);
        const keys = [...new Set(meant.flatMap(({ fields }) => fields.map(({ key }) => key)))];
        if (keys.includes(field))
            return [];
        const [name = ''] = names ?? [];
        const why = meant.length === 0
            ? `there is no form "${name}". ${(0,nearest/* suggest */.Z)(name, formNames)}`
            : `no form that it is for has the field "${field}". ${(0,nearest/* suggest */.Z)(field, keys)}`;
        return [{ at, why }];
    });
}

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(4554);
;// CONCATENATED MODULE: ./src/actions/form/scripts.ts








/**
 * The program that runs a validator script. It is a child process, because nothing else can be stopped in a busy loop
 * or a blocking call.
 */
const HOST = `
const send = process.send.bind(process);
process.send = undefined;
const finish = (message) => process.stdout.write('', () => send(message));
const fail = (error) => finish({ error: String(error?.message ?? error) });
process.on('uncaughtException', fail).on('disconnect', () => process.exit());
process.on('message', async ({ url, answer }) => {
  const { default: exported } = await import(url);
  const check = exported?.default ?? exported;
  if (typeof check !== 'function') throw new Error('its default export is not a function');
  const returned = await check(answer);
  finish({ returned: typeof returned === 'string' ? returned : '' });
});`;
const HAS_GROUPS = process.platform !== 'win32';
const ENDINGS = ['', '.js', '.mjs', '.cjs', '/index.js'];
const scriptFile = (workspace, path) => ENDINGS.map((ending) => (0,external_node_path_.resolve)(workspace, path + ending)).find(isFile);
/** What a script of the validator folder says of an answer. Empty if it returned anything but text. */
function runScript(step, script, answer, timeout) {
    const path = `${form_form/* VALIDATOR_FOLDER */.ou}/${script}`;
    if ((0,workspace/* isStale */.QO)(step)) {
        const message = `The script ${path} was not run. ${workspace/* LEFTOVER */.oy} Run actions/checkout first, with no "ref".`;
        return Promise.reject(new failure/* Failure */.H('validator_failed', message));
    }
    const file = scriptFile(step.run.workspace, path);
    if (!file) {
        const message = `The script ${path} is not in the workspace. Check its name, and run actions/checkout first.`;
        return Promise.reject(new failure/* Failure */.H('validator_failed', message));
    }
    const child = (0,external_node_child_process_.spawn)(process.execPath, ['-e', HOST], {
        cwd: step.run.workspace,
        env: environmentFor(step),
        stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
        detached: HAS_GROUPS,
    });
    let timer;
    return new Promise((settle, reject) => {
        const fail = (how) => reject(new failure/* Failure */.H('validator_failed', `The script ${path} failed: ${how}`));
        const late = `The script ${path} did not finish in ${(0,time/* formatDuration */.a3)(timeout)}. Mend it, or raise its timeout.`;
        timer = setTimeout(() => reject(new failure/* Failure */.H('validator_timeout', late)), timeout);
        child.on('message', ({ returned, error }) => {
            if (error !== undefined)
                fail(error);
            else if (returned !== undefined)
                settle(returned);
        });
        child.on('error', (error) => fail(error.message));
        child.on('close', (code, signal) => fail(`it exited (${code ?? signal ?? ''}) before it returned.`));
        child.send({ url: (0,external_node_url_.pathToFileURL)(file).href, answer });
    }).finally(() => {
        clearTimeout(timer);
        stop(child);
    });
}
/** Kills the script and any process that it started, which would otherwise hold the step's output open. */
function stop(child) {
    try {
        if (HAS_GROUPS && child.pid)
            process.kill(-child.pid, 'SIGKILL');
        else
            child.kill('SIGKILL');
    }
    catch {
        // The whole group has exited already.
    }
}
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** Scripts written for issue-ops/validator read two of its inputs. They have no use for Docket's keys. */
const environmentFor = ({ environment, inputs }) => ({
    ...environment,
    'INPUT_GITHUB-TOKEN': inputs.text('github-token') ?? inputs.text('token'),
    INPUT_API_URL: inputs.text('api_url') ?? environment.GITHUB_API_URL,
    INPUT_SIGNING_KEY: undefined,
    INPUT_APP_PRIVATE_KEY: undefined,
});

;// CONCATENATED MODULE: ./src/actions/form/validate.ts








const DEFAULT_TIMEOUT = 10 * time/* SECOND */.Z2;
function rulesIn(step, file, forms) {
    const rules = readRules(file);
    for (const { at, why } of idleRules(rules, forms))
        step.log.warning(`${file.path}: validators[${at}] never applies: ${why}`);
    return rules;
}
/** Applies each rule in order to its field, if that was answered. A validator that throws or hangs fails the answer. */
async function applyRules(step, rules, form, answers) {
    const faults = form ? (0,check/* checkAnswers */.U)(form, answers) : [];
    const broken = [];
    for (const rule of rules) {
        const answer = answers.get(rule.field);
        if (answer === undefined || !(rule.form?.some((name) => form && (0,form_form/* isNamed */.ev)(form, name)) ?? true))
            continue;
        const label = form?.fields.find(({ key }) => key === rule.field)?.label ?? rule.field;
        try {
            const message = await faultMessageOf(step, rule, answer);
            if (message !== undefined)
                faults.push({ key: rule.field, label, message: rule.message ?? message });
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.H))
                throw error;
            broken.push(error);
            faults.push({
                key: rule.field,
                label,
                message: wording/* ADVICE */.hc.unchecked(rule.script ?? 'pattern', error.reason === 'validator_timeout'),
            });
        }
    }
    return { faults, broken };
}
async function faultMessageOf(step, rule, answer) {
    const timeout = Math.min(Math.max(Math.ceil(rule.timeout ?? DEFAULT_TIMEOUT), 1), 2 ** 31 - 1);
    const violation = violationInTime(rule, answer, timeout);
    if (violation !== undefined || rule.script === undefined)
        return violation;
    const returned = await runScript(step, rule.script, answer, timeout);
    return returned === 'success' ? undefined : returned.trim() || wording/* ADVICE */.hc.unexplained();
}
/** Checks a rule under a time limit, because a careless pattern can take years on an answer crafted for it. */
function violationInTime(rule, answer, timeout) {
    if (!rule.pattern)
        return violationOf(rule, answer);
    try {
        return (0,external_node_vm_.runInNewContext)('check()', { check: () => violationOf(rule, answer) }, { timeout });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        const message = `The pattern for "${rule.field}" did not finish in time. Remove its nested repeats, or add max_length.`;
        throw new failure/* Failure */.H('validator_timeout', message);
    }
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
