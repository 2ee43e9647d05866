export const id = 964;
export const ids = [964];
export const modules = {

/***/ 3964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FormIssue: () => (/* binding */ FormIssue)
/* harmony export */ });
/* harmony import */ var _approval_config_choose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8277);
/* harmony import */ var _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46);
/* harmony import */ var _approval_vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1325);
/* harmony import */ var _form_answers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9793);
/* harmony import */ var _form_find_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4359);
/* harmony import */ var _form_form_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4658);
/* harmony import */ var _form_reply_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9266);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(703);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8848);
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(4233);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6590);
/* harmony import */ var _form_assess_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9894);
/* harmony import */ var _form_load_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5892);
/* harmony import */ var _issue_writer_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7838);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(5999);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(5641);


















const LINK = 'request';
/** An issue that may ask for a request through a form. */
class FormIssue {
    step;
    trust;
    thread;
    fingerprint;
    constructor(step, trust, thread) {
        this.step = step;
        this.trust = trust;
        this.thread = thread;
        this.fingerprint = (0,_state_block_js__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .br)(`form ${thread.number}`);
    }
    static async read(step, trust, number) {
        const [thread] = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .readThreads */ ._f)(step.github, step.run.repo, [number]);
        return thread && !((0,_state_block_js__WEBPACK_IMPORTED_MODULE_8__/* .blockLine */ .yC)(thread.body) && thread.author && (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_17__/* .isBot */ .w2)(thread.author))
            ? new FormIssue(step, trust, thread)
            : undefined;
    }
    /** The request that it has been given, if Docket got as far as saying so. */
    get linked() {
        return Number((0,_state_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .marked */ .xI)(this.thread, LINK, this.trust)[0]?.key) || undefined;
    }
    /** What its answers ask for, or the step's result if they ask for nothing or are not valid. */
    async asks(config, asked) {
        const { step, thread } = this;
        const setup = await (0,_form_load_js__WEBPACK_IMPORTED_MODULE_13__/* .loadSetup */ .M)(step, true);
        const takers = Object.entries(config.workflows).filter(([name, { form }]) => form && (asked.workflow ?? name) === name);
        const lost = takers.find(([, { form = '' }]) => !setup.forms.some((each) => (0,_form_form_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamed */ .ev)(each, form)));
        if (lost)
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .Failure */ .H('missing_config', `The workflow "${lost[0]}" names the form ${lost[1].form ?? ''}, which is not among the repository's issue forms. Add it to .github/ISSUE_TEMPLATE.`);
        const form = (0,_form_find_js__WEBPACK_IMPORTED_MODULE_4__/* .findForm */ ._)(thread.body, setup.forms, {
            title: thread.title,
            labels: thread.labels.map(({ name }) => name),
        });
        const workflows = Object.fromEntries(takers.filter(([, workflow]) => form && (0,_form_form_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamed */ .ev)(form, workflow.form ?? '')));
        if (!form || !thread.author || !thread.open || Object.keys(workflows).length === 0)
            return (0,_step_js__WEBPACK_IMPORTED_MODULE_15__/* .skipped */ .h)('other_event', `#${thread.number} is not an open issue of a form that makes requests.`);
        const { answers, validation } = await (0,_form_assess_js__WEBPACK_IMPORTED_MODULE_12__/* .assess */ .n)({ ...setup, named: form }, { body: thread.body });
        const answer = (key) => (0,_form_answers_js__WEBPACK_IMPORTED_MODULE_3__/* .valuesOf */ .sm)(answers.get(key)).join(', ') || undefined;
        const long = ['version', 'environment'].filter((key) => !(0,_inputs_js__WEBPACK_IMPORTED_MODULE_16__/* .isShortLine */ .xT)(answer(key) ?? ''));
        const faults = [
            ...(validation?.faults ?? []),
            ...long.map((key) => ({ key, label: key, message: 'Keep it to one short line.' })),
        ];
        if (faults.length > 0) {
            await this.reply((0,_form_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .replyText */ .cL)(faults), true);
            const [broken] = validation?.broken ?? [];
            if (broken)
                throw broken;
            return (0,_step_js__WEBPACK_IMPORTED_MODULE_15__/* .skipped */ .h)('invalid_answers', (0,_form_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .replyText */ .cL)(faults));
        }
        const subject = {
            version: asked.version ?? answer('version'),
            environment: asked.environment ?? answer('environment'),
            vars: { ...(0,_approval_vars_js__WEBPACK_IMPORTED_MODULE_2__.readVars)((0,_form_answers_js__WEBPACK_IMPORTED_MODULE_3__/* .answersJson */ .ef)(answers)), ...asked.vars },
        };
        // Each workflow of one form may have a step of its own, and the answers say whose it is.
        const ofForm = Object.entries(config.workflows).filter(([, other]) => (0,_form_form_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamed */ .ev)(form, other.form ?? ''));
        if (asked.workflow !== undefined &&
            ofForm.length > 1 &&
            !(0,_approval_config_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsTrigger */ .H)(workflows[asked.workflow], subject) &&
            ofForm.some(([, other]) => other.trigger && (0,_approval_config_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsTrigger */ .H)(other, subject)))
            return (0,_step_js__WEBPACK_IMPORTED_MODULE_15__/* .skipped */ .h)('request_mismatch', `The answers of #${thread.number} ask for another workflow.`);
        const [only, second] = Object.keys(workflows);
        const triggered = second !== undefined || workflows[only ?? '']?.trigger !== undefined;
        const [workflow] = (0,_approval_config_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseWorkflow */ .P)({ ...config, workflows }, triggered ? undefined : only, subject);
        // Anyone with write access can rewrite the answers, and would then be approving their own request.
        const editors = thread.revisions.flatMap(({ author }) => author && author.id !== thread.author?.id ? author : []);
        const barred = [
            ...new Map([...asked.barred, ...editors].map((person) => [person.id, person])).values(),
        ].sort((a, b) => a.id - b.id);
        return {
            ...asked,
            ...subject,
            workflow,
            barred,
            requester: thread.author,
            form: thread.number,
            fingerprint: this.fingerprint,
        };
    }
    /** Tells the author why no request was made. */
    refuse({ message }) {
        return this.reply((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraphs */ .qN)('❌ No request was made. Editing this issue tries again.', (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_11__/* .plain */ .pj)(message)), true);
    }
    async link(request) {
        const text = `Its approval request is #${request}. Vote or cancel there: later edits and comments here change nothing.`;
        await this.reply((0,_form_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .replyText */ .cL)([]), false);
        await this.write(() => [
            ...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .postOnce */ .yn)(this.trust, this.thread, LINK, String(request), () => text),
            ...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .deleteRepeats */ .qP)(this.thread, (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_9__/* .marked */ .xI)(this.thread, LINK, this.trust)),
        ]);
    }
    reply(text, unasked) {
        return this.write(() => (0,_form_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .planReply */ .yd)(this.thread, text, this.trust, { unasked }));
    }
    write(plan) {
        const { step } = this;
        return new _issue_writer_js__WEBPACK_IMPORTED_MODULE_14__/* .IssueWriter */ .Du(step, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .isOptional */ .dK).write(plan(), undefined, async () => {
            [this.thread = this.thread] = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .readThreads */ ._f)(step.github, step.run.repo, [this.thread.number]);
            return plan();
        });
    }
}


/***/ }),

/***/ 9894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ assess)
/* harmony export */ });
/* harmony import */ var _form_check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1402);
/* harmony import */ var _form_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4359);
/* harmony import */ var _form_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9705);
/* harmony import */ var _form_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3030);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8848);





/** The text is at fault only if there is a form that it could have followed. */
function whyNoForm({ forms, hasForms }) {
    if (forms.length > 0)
        return _form_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ADVICE */ .hc.noForm();
    return hasForms ? _form_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ADVICE */ .hc.noFormsReadable() : _form_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ADVICE */ .hc.noFormsFound();
}
async function assess(setup, content) {
    const body = (0,_state_block_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutBlock */ .E5)(content.body);
    const form = setup.named ?? (0,_form_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findForm */ ._)(body, setup.forms, content);
    const answers = (0,_form_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBody */ .OG)(body, form);
    // Deleting the headings must not be a way to pass validation. So a body that fits no form is checked by its plain
    // headings only in a repository that has no forms.
    const noRulesApply = !form && (setup.hasForms || !setup.applyRules);
    const read = { form, answers, noRulesApply };
    if (!setup.validate)
        return read;
    if (noRulesApply) {
        const fault = { key: 'form', label: 'Form', message: whyNoForm(setup) };
        return { ...read, validation: { faults: [fault], broken: [] } };
    }
    const validation = await setup.applyRules?.(form, answers);
    return {
        ...read,
        validation: validation ?? { faults: form ? (0,_form_check_js__WEBPACK_IMPORTED_MODULE_0__/* .checkAnswers */ .U)(form, answers) : [], broken: [] },
    };
}


/***/ }),

/***/ 5892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ loadSetup)
});

// EXTERNAL MODULE: ./src/form/form.ts
var form_form = __webpack_require__(4658);
// EXTERNAL MODULE: ./src/github/files.ts
var github_files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/failure.ts
var text_failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/actions/config.ts
var actions_config = __webpack_require__(5613);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/github/form/files.ts
var files = __webpack_require__(573);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(4554);
;// CONCATENATED MODULE: ./src/actions/form/sources.ts







/** Forms and validators come from the workspace. GitHub is asked only for what a checkout may have left out. */
function isCheckedOut({ run }) {
    const has = (path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(run.workspace, path));
    return (has('.git') || has('.github')) && !has('.git/info/sparse-checkout');
}
function localFileLookup(step, path) {
    const committed = (0,github_files/* fileLookup */.n$)(step.github, step.run.repo, (0,github_files/* spellings */.cl)(path));
    if ((0,workspace/* isStale */.QO)(step, path) && !(0,external_node_path_.isAbsolute)(path))
        return committed;
    const local = (0,github_files/* spellings */.cl)(path)
        .map((spelling) => (0,workspace/* workspaceFile */.EJ)(step, spelling))
        .find(Boolean);
    return local || (0,external_node_path_.isAbsolute)(path) || isCheckedOut(step) ? (0,lookup/* known */.eO)(local) : committed;
}
const namedFormLookup = (step, name) => name === undefined ? (0,lookup/* known */.eO)(undefined) : localFileLookup(step, (0,form_form/* formPath */.In)(name));
/** A checkout without the folder is not the last word, since the repository may inherit its owner's forms. */
function allFormsLookup(step) {
    const folder = (0,external_node_path_.join)(step.run.workspace, form_form/* FORMS_FOLDER */.Rq);
    if ((0,workspace/* isStale */.QO)(step) || !(0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory())
        return (0,files/* formsLookup */.q)(step.github, step.run.repo);
    const names = (0,external_node_fs_.readdirSync)(folder).filter(form_form/* isFormFile */.dK).sort();
    return (0,lookup/* known */.eO)(names.flatMap((name) => (0,workspace/* workspaceFile */.EJ)(step, `${form_form/* FORMS_FOLDER */.Rq}/${name}`) ?? []));
}

;// CONCATENATED MODULE: ./src/actions/form/load.ts







const POLICY_FILE = 'advanced-issue-labeler.yml';
/** Makes no request for what the workspace holds, and one for the rest. A named form that is inherited may take another. */
async function loadSetup(step, mustValidate = false) {
    const { inputs } = step;
    const name = inputs.text('form');
    const [comments, labels] = [inputs.flag('add_comment') ?? false, inputs.flag('add_labels') ?? false];
    const validate = (inputs.flag('validate') ?? false) || comments || mustValidate;
    const validatorFile = (wanted, file) => wanted ? localFileLookup(step, `${form_form/* VALIDATOR_FOLDER */.ou}/${file}`) : (0,lookup/* known */.eO)(undefined);
    const { own, folder, config, success, failure, policy } = await (0,lookup/* ask */.kA)(step.github, {
        own: namedFormLookup(step, name),
        folder: name === undefined || validate ? allFormsLookup(step) : (0,lookup/* known */.eO)([]),
        config: validatorFile(validate, 'config.yml'),
        success: validatorFile(comments, 'success.mustache'),
        failure: validatorFile(comments, 'failure.mustache'),
        policy: labels ? (0,actions_config/* configLookup */.rd)(step, POLICY_FILE) : (0,lookup/* known */.eO)(undefined),
    }, { to: 'read the issue forms' });
    const named = own ?? (name === undefined ? undefined : await offeredForm(step, name, validate && folder));
    const fields = inputs.list('label_fields');
    if (labels && !policy && (fields.length === 0 || inputs.text('config_path'))) {
        const path = (0,actions_config/* configPath */.eQ)(step, POLICY_FILE);
        throw new text_failure/* Failure */.H('missing_config', `add_labels needs ${path}, which does not exist. Add it, or give label_fields alone.`);
    }
    const { form, forms, broken } = await withLibraryKeys((keyOf) => ({
        form: named && (0,form_form/* readForm */.vq)(named, keyOf),
        ...(0,form_form/* readForms */.Qh)(folder, keyOf),
    }));
    if (!form)
        for (const { message } of broken)
            step.log.warning(`A form was passed over. ${message}`);
    return {
        validate,
        named: form,
        forms,
        hasForms: folder.length > 0,
        applyRules: config && (await rulesOf(step, config, form ? [form, ...forms] : forms)),
        reply: comments ? { success, failure } : undefined,
        labelling: labels ? { policy, fields } : undefined,
    };
}
/** @github/issue-parser brings its own YAML parser, so it is loaded only for a form that has a field without an id. */
async function withLibraryKeys(read) {
    const labels = [];
    const forms = read((label) => {
        labels.push(label);
        return label;
    });
    return labels.length === 0 ? forms : read((await Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(133)]).then(__webpack_require__.bind(__webpack_require__, 9133))).libraryKey);
}
/** The schema library is loaded only for a repository that has rules. */
async function rulesOf(step, config, forms) {
    const { applyRules, rulesIn } = await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(691), __webpack_require__.e(144)]).then(__webpack_require__.bind(__webpack_require__, 1144));
    const rules = rulesIn(step, config, forms);
    return (form, answers) => applyRules(step, rules, form, answers);
}
/** A form that is not among the repository's files may be its owner's. `listed` are the forms, if they have been read. */
async function offeredForm(step, name, listed) {
    const files = listed || (await (0,lookup/* askFor */.dq)(step.github, allFormsLookup(step), 'list the issue forms'));
    const names = files.map(({ path }) => path.slice(path.lastIndexOf('/') + 1));
    const paths = (0,github_files/* spellings */.cl)((0,form_form/* formPath */.In)(name));
    const file = files[names.findIndex((each) => paths.includes((0,form_form/* formPath */.In)(each)))];
    if (file)
        return file;
    throw new text_failure/* Failure */.H('missing_config', `The form ${(0,form_form/* formPath */.In)(name)} does not exist. ${(0,nearest/* suggest */.Z)(name, names)}`);
}


/***/ }),

/***/ 9266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ errorsOf),
/* harmony export */   XM: () => (/* binding */ faultList),
/* harmony export */   cL: () => (/* binding */ replyText),
/* harmony export */   yd: () => (/* binding */ planReply)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);


const [KIND, KEY] = ['form', 'validation'];
/** The `errors` output names a field by its key, for workflows. The reply names it by its label, for people. */
const errorsOf = (faults) => faults.map(({ key, message }) => `Invalid ${key}: ${message}`);
const faultList = (faults) => faults.map(({ label, message }) => `- **${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(label)}**: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(message)}`).join('\n');
const replyText = (faults) => faults.length === 0
    ? '✅ The answers in this issue are valid.'
    : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`❌ Please edit this issue to change ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(faults.length, 'thing')}:`, faultList(faults));
/** Keeps one comment of Docket's saying `text`. With `unasked: false`, only one that exists is changed. */
function planReply(issue, text, trust, { unasked }) {
    return (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .updateComment */ .vv)(issue, (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(issue, KIND, trust), (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)(text, KIND, KEY), { post: unasked });
}


/***/ })

};
