export const id = 810;
export const ids = [810,816];
export const modules = {

/***/ 5613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QY: () => (/* binding */ sharedFile),
/* harmony export */   ZB: () => (/* binding */ ownFileLookup),
/* harmony export */   dL: () => (/* binding */ noSuchConfig),
/* harmony export */   eQ: () => (/* binding */ configPath),
/* harmony export */   rd: () => (/* binding */ configLookup)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _github_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5772);
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1422);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3116);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1697);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4554);







const configPath = (step, name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((step.inputs.text('config_path') ?? `.github/${name}`).replaceAll('\\', '/'));
/** For an action that can do without its config, unless the step says where it is. */
const noSuchConfig = (step, name) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('missing_config', `${configPath(step, name)} does not exist on the default branch. Add it there, or correct config_path or config_repo.`);
/** A config file such as `approvals.yml`: from `config_repo`, else the default branch, else the workspace. */
function configLookup(step, name) {
    const own = ownFileLookup(step, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .spellings */ .cl)(configPath(step, name)));
    const shared = step.inputs.repo('config_repo');
    if (!shared)
        return own;
    const paths = [`${step.run.repo.repo}_${name}`, name].flatMap(_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .spellings */ .cl);
    return {
        ...own,
        read: async (...answer) => (await sharedFile(step, shared, paths)) ?? own.read(...answer),
    };
}
/** The first of these files on the default branch, else in the workspace. */
function ownFileLookup(step, paths) {
    const lookup = (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileLookup */ .n$)(step.github, step.run.repo, paths);
    return {
        ...lookup,
        async read(...answer) {
            const committed = await lookup.read(...answer);
            if (committed)
                return { ...committed, source: 'default-branch' };
            const local = paths.map((path) => (0,_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .workspaceFile */ .EJ)(step, path)).find(Boolean);
            return local && { ...local, source: 'workspace' };
        },
    };
}
/** The first of these files in `config_repo`. A repository that cannot be seen is an error, not a missing file. */
async function sharedFile(step, repo, paths) {
    const github = step.reach(repo);
    const file = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, (0,_github_files_js__WEBPACK_IMPORTED_MODULE_1__/* .fileLookup */ .n$)(github, repo, paths), `read ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)}`).catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .H('missing_permission', `config_repo ${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)} does not exist, or the token cannot read it. The workflow's token sees no other private repository: give app_id and app_private_key.`);
    });
    return file && { path: `${(0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_2__/* .fullName */ .fq)(repo)}/${file.path}`, text: file.text, source: 'config-repo' };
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

/***/ 6252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseForm: () => (/* binding */ parseForm)
/* harmony export */ });
/* harmony import */ var _form_answers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9793);
/* harmony import */ var _form_reply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9266);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4261);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6590);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6982);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5999);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9894);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5892);










const parseForm = async (step) => {
    const payload = step.run.payload;
    const given = step.inputs.text('issue_body') && step.inputs.raw('issue_body');
    const asked = step.inputs.integer('issue_number');
    const number = asked ?? payload.issue?.number;
    const inEvent = payload.issue ?? payload.pull_request ?? payload.discussion;
    let subject = asked === undefined || asked === inEvent?.number ? inEvent : undefined;
    if (!given && !subject) {
        if (asked === undefined)
            return (0,_step_js__WEBPACK_IMPORTED_MODULE_7__/* .skipped */ .h)('other_event', 'This event has no issue. Give issue_body or issue_number to parse one.');
        subject = await readIssue(step, asked);
    }
    const setup = await (0,_load_js__WEBPACK_IMPORTED_MODULE_9__/* .loadSetup */ .M)(step);
    let body = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .withLf */ .$)(given ?? subject?.body ?? '');
    let assessment = await (0,_assess_js__WEBPACK_IMPORTED_MODULE_8__/* .assess */ .n)(setup, { ...hintsOf(subject), body });
    const result = resultOf(assessment, number);
    if (!setup.reply && !setup.labelling)
        return result;
    if (number === undefined)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .badInput */ .AN)('issue_number', 'is missing. add_comment and add_labels need an issue.');
    // The outputs describe the text that triggered the run. The reply and the labels must describe the latest text.
    const latest = async (issue) => {
        if (!given && issue.body !== body)
            assessment = await (0,_assess_js__WEBPACK_IMPORTED_MODULE_8__/* .assess */ .n)(setup, { ...hintsOf(issue), body: (body = issue.body) });
        return assessment;
    };
    try {
        const { updateIssue } = await Promise.all(/* import() */[__webpack_require__.e(332), __webpack_require__.e(489)]).then(__webpack_require__.bind(__webpack_require__, 9489));
        const labels = await updateIssue(step, setup, number, latest);
        return {
            ...result,
            reason: step.dryRun && result.failure === undefined ? 'dry_run' : result.reason,
            outputs: { ...result.outputs, labels: setup.labelling && JSON.stringify(labels) },
        };
    }
    catch (error) {
        if (error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .H)
            return failed(result, [error]);
        throw error;
    }
};
async function readIssue({ github, run }, number) {
    const { formThreadLookup: formIssueLookup } = await __webpack_require__.e(/* import() */ 429).then(__webpack_require__.bind(__webpack_require__, 5810));
    return (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(github, formIssueLookup(github, run.repo, number, []), `read #${number}`);
}
const hintsOf = (subject) => ({
    title: subject?.title,
    labels: subject?.labels?.map(({ name }) => name),
});
function resultOf({ form, answers, validation }, number) {
    const read = `Read ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(answers.size, 'field')} ${form ? `of ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(form.name)}` : 'by heading, since no form fits'}.`;
    const parsed = {
        status: 'parsed',
        reason: form ? 'form_read' : 'no_form',
        summary: read,
        outputs: { json: (0,_form_answers_js__WEBPACK_IMPORTED_MODULE_0__/* .answersJson */ .ef)(answers), form: form?.name, issue_number: number },
        undeclared: eachAnswer(answers),
    };
    if (!validation)
        return parsed;
    const { faults, broken } = validation;
    if (faults.length === 0)
        return { ...parsed, status: 'valid', outputs: { ...parsed.outputs, result: 'success', errors: '' } };
    const invalid = {
        ...parsed,
        status: 'invalid',
        reason: form ? 'invalid_answers' : 'no_form',
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraphs */ .qN)(`${read} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(faults.length, 'thing')} must change.`, (0,_form_reply_js__WEBPACK_IMPORTED_MODULE_1__/* .faultList */ .XM)(faults)),
        outputs: { ...parsed.outputs, result: 'failure', errors: JSON.stringify((0,_form_reply_js__WEBPACK_IMPORTED_MODULE_1__/* .errorsOf */ .Bp)(faults)) },
    };
    return failed(invalid, broken);
}
/** A key can come from a heading that anyone wrote, and `=` or `<<` in an output's name would start another output. */
const eachAnswer = (answers) => Object.fromEntries([...answers]
    .filter(([key]) => !/[=<]/.test(key))
    .map(([key, answer = '']) => [
    `parsed_${key}`,
    typeof answer === 'string' ? answer : JSON.stringify(answer),
]));
/** The step fails, and keeps the outputs that it has. */
function failed(result, failures) {
    const [first] = failures;
    if (!first)
        return result;
    const failure = [result.failure ?? [], failures.map(({ message }) => message)].flat().join('\n');
    return { ...result, status: 'error', reason: first.reason, failure };
}


/***/ }),

/***/ 4554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ workspaceFile),
/* harmony export */   QO: () => (/* binding */ isStale),
/* harmony export */   oy: () => (/* binding */ LEFTOVER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4261);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2069);




/** A self-hosted runner keeps the workspace between jobs, so its files may be those of any branch or pull request. */
const LEFTOVER = "A self-hosted runner keeps the workspace between jobs, and this one is not at the run's commit.";
/** Whether a path is in a workspace that an earlier job may have left at another commit. */
function isStale({ run }, path = '.') {
    if (!run.selfHosted)
        return false;
    const within = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(run.workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(run.workspace, path));
    const outside = within.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(within);
    return !outside && commitAt(run.workspace) !== run.sha;
}
/** A file of the workspace. One that an earlier job left there is passed over, with a warning. */
function workspaceFile(step, path, maxBytes = _text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(step.run.workspace, path);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return undefined;
    if (isStale(step, path) && !isFromThisJob(step, file)) {
        step.log.warning(`${path} is passed over. ${LEFTOVER} To use the file, check it out or write it in this job.`);
        return undefined;
    }
    if (stats.size > maxBytes)
        throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(path, maxBytes);
    return { path, text: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), path) };
}
/** Read from git's own files, because git may not be installed, and would obey the workspace's settings. */
function commitAt(workspace) {
    const read = (path) => {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, '.git', path), 'utf8').trim();
        }
        catch {
            return undefined;
        }
    };
    const head = read('HEAD');
    const ref = /^ref: (.+)/.exec(head ?? '')?.[1];
    if (ref === undefined)
        return head;
    const packed = () => read('packed-refs')?.split(/\r?\n/) ?? [];
    return (read(ref) ??
        packed()
            .find((line) => line.endsWith(` ${ref}`))
            ?.split(' ')[0]);
}
/**
 * Whether this job wrote the file, or made the checkout that holds it. The runner empties its temporary folder for
 * each job, and makes `_github_workflow` there at the first step.
 */
function isFromThisJob({ environment: { RUNNER_TEMP }, run }, file) {
    // Unlike the modification time, the change time is not restored when a file is unpacked.
    const changedAt = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.ctimeMs;
    const start = RUNNER_TEMP ? changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(RUNNER_TEMP, '_github_workflow')) : undefined;
    if (start === undefined)
        return false;
    let checkedOutAt;
    for (let at = file; checkedOutAt === undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(run.workspace, at) !== ''; at = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at))
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at), '.git'), { throwIfNoEntry: false })?.isDirectory())
            checkedOutAt = changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at), '.git', 'HEAD'));
    return Math.max(changedAt(file) ?? 0, checkedOutAt ?? 0) >= start;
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


/***/ }),

/***/ 5772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ faithfulBytes),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   gm: () => (/* binding */ readBlob),
/* harmony export */   jn: () => (/* binding */ exactFilesLookup),
/* harmony export */   n$: () => (/* binding */ fileLookup)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2069);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);




const needs = 'contents: read';
/** `approvals.yml` may have been saved as `approvals.yaml`, and the other way round. */
function spellings(path) {
    const other = path.replace(/\.ya?ml$/, (ending) => (ending === '.yml' ? '.yaml' : '.yml'));
    return other === path ? [path] : [path, other];
}
function blobsField(repo, ref, paths) {
    const field = (path, at) => `f${at}: object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(`${ref}:${path}`)}) { ... on Blob { oid byteSize isTruncated text } }`;
    return (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, paths.map(field).join(' '));
}
/** The first of these files that exists at `ref`, which is the default branch unless given. */
function fileLookup(github, repo, paths, ref = 'HEAD') {
    return {
        fields: [blobsField(repo, ref, paths)],
        needs,
        async read([answer]) {
            const blobs = answer;
            for (const [at, path] of paths.entries()) {
                const blob = blobs[`f${at}`];
                if (!blob?.oid)
                    continue;
                if (blob.byteSize > _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
                    throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(path);
                return { path, text: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(faithfulBytes(blob) ?? (await readBlob(github, repo, blob.oid)), path) };
            }
            return undefined;
        },
    };
}
/** Those of these files that exist, to be edited and written back: their marks and line ends are kept. */
const exactFilesLookup = (github, repo, ref, paths) => ({
    fields: [blobsField(repo, ref, paths)],
    needs,
    async read([answer]) {
        const files = new Map();
        for (const [at, path] of paths.entries()) {
            const blob = answer[`f${at}`];
            if (!blob?.oid)
                continue;
            if (blob.byteSize > _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
                throw (0,_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(path);
            const bytes = faithfulBytes(blob) ?? (await readBlob(github, repo, blob.oid));
            if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || bytes.includes(0))
                throw new _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .InvalidFile */ .E2(path, [
                    { line: 1, message: 'Docket edits only UTF-8. Save the file as that.' },
                ]);
            files.set(path, bytes.toString());
        }
        return files;
    },
});
/** A blob's `text` is GitHub's guess at its encoding, so it serves only when it is plainly the bytes themselves. */
function faithfulBytes({ text, isTruncated, byteSize }) {
    if (text === null || isTruncated || text.includes('\uFFFD'))
        return undefined;
    const bytes = Buffer.from(text);
    return bytes.length === byteSize ? bytes : undefined;
}
async function readBlob(github, repo, sha) {
    const route = 'GET /repos/{owner}/{repo}/git/blobs/{sha}';
    const { content } = await github.rest(route, { ...repo, sha }, { to: 'read a file', needs });
    return Buffer.from(content, 'base64');
}


/***/ }),

/***/ 3013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dq: () => (/* binding */ askFor),
/* harmony export */   eO: () => (/* binding */ known),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   lJ: () => (/* binding */ viewer)
/* harmony export */ });
async function ask(github, lookups, { to }) {
    const entries = Object.entries(lookups);
    const fields = entries.flatMap(([name, { fields }]) => fields.map((field, at) => `${name}_${at}: ${field}`));
    const fragments = new Set(entries.flatMap(([, { fragments = [] }]) => fragments));
    const ownerOf = (error) => lookups[String(error.path?.[0]).replace(/_\d+$/, '')];
    // `needs` is read only after an error proves fatal, so it names the permission of the lookup that failed.
    let needs = entries.find(([, { fields, needs }]) => needs && fields.length > 0)?.[1].needs;
    const call = {
        to,
        get needs() {
            return needs;
        },
        tolerate(error) {
            needs = ownerOf(error)?.needs ?? needs;
            return ownerOf(error)?.tolerate?.(error) ?? false;
        },
    };
    const { data, errors } = fields.length > 0
        ? await github.query(`query { ${fields.join('\n')} }${[...fragments].join('\n')}`, {}, call)
        : { data: {}, errors: [] };
    const results = {};
    for (const [name, lookup] of entries) {
        const answers = lookup.fields.map((_, at) => data[`${name}_${at}`]);
        results[name] = await lookup.read(answers, errors.filter((error) => ownerOf(error) === lookup));
    }
    return results;
}
/** A lookup by itself. */
const askFor = async (github, lookup, to) => (await ask(github, { it: lookup }, { to })).it;
/** A lookup that asks GitHub nothing, for a result that is already known or not needed. */
const known = (result) => ({ fields: [], read: () => result });
/** The login of the token's own account. */
const viewer = {
    fields: ['viewer { login }'],
    read: ([answer]) => answer.login,
};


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

/***/ 4233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Up: () => (/* binding */ sameLogin),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   t5: () => (/* binding */ FIRST_REVISION),
/* harmony export */   u3: () => (/* binding */ commentsOf),
/* harmony export */   w2: () => (/* binding */ isBot)
/* harmony export */ });
/** An issue as one read of it shows: all that a decision may rest on. Times are ISO strings in UTC. */
const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];
const atLeast = (role, least) => role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(least);
/** The id of an issue's first revision, which GitHub gives no id until the body is edited. */
const FIRST_REVISION = 'first';
const isBot = (person) => person.login.endsWith('[bot]');
const sameLogin = (a, b) => a.toLowerCase() === b.toLowerCase();
const commentsOf = (thread) => thread.log.filter((entry) => entry.kind === 'comment');
const labelOf = (issue, name) => issue.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());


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
