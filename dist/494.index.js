export const id = 494;
export const ids = [494,325,816];
export const modules = {

/***/ 602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ endRequest)
/* harmony export */ });
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2128);
/* harmony import */ var _drive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);



/** Ends a request for a reason of Docket's own that arose at the time `at`. `isTooLate` says whether earlier votes stand. */
async function endRequest(session, role, { kind, at, note }) {
    const caller = (0,_caller_js__WEBPACK_IMPORTED_MODULE_1__/* .callerOf */ .$U)(session, role);
    const { state } = session.request;
    if (!(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isOver */ .PU)(state))
        session.remember((0,_approval_state_js__WEBPACK_IMPORTED_MODULE_0__/* .withOwnEnding */ .M7)(state, kind, at, note));
    await (0,_drive_js__WEBPACK_IMPORTED_MODULE_2__/* .drive */ .r)(session, caller);
    return caller;
}


/***/ }),

/***/ 5494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  request: () => (/* binding */ request)
});

// NAMESPACE OBJECT: ./src/approval/config/guard-fields.ts
var guard_fields_namespaceObject = {};
__webpack_require__.r(guard_fields_namespaceObject);
__webpack_require__.d(guard_fields_namespaceObject, {
  duration: () => (config/* duration */.p0),
  flag: () => (config/* flag */.Jt),
  label: () => (label),
  list: () => (config/* list */.p_),
  parsed: () => (parsed),
  section: () => (config/* section */.uW),
  several: () => (several),
  word: () => (config/* word */.Vm)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/text/config.ts
var config = __webpack_require__(9677);
// EXTERNAL MODULE: ./src/text/file.ts
var file = __webpack_require__(2069);
// EXTERNAL MODULE: ./src/approval/tags.ts
var approval_tags = __webpack_require__(2906);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/text/scalars.ts
var scalars = __webpack_require__(1290);
// EXTERNAL MODULE: ./src/text/yaml.ts
var yaml = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/approval/command.ts
var command = __webpack_require__(802);
// EXTERNAL MODULE: ./src/approval/guards/index.ts + 7 modules
var approval_guards = __webpack_require__(193);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/text/template/index.ts + 18 modules
var template = __webpack_require__(6324);
// EXTERNAL MODULE: ./src/approval/text/fields.ts
var fields = __webpack_require__(5582);
;// CONCATENATED MODULE: ./src/approval/config/fields.ts








/** The kinds of value that several parts of the policy file share. */
const CODEOWNERS = 'codeowners';
const LOGIN = /^[a-z\d][\w-]{0,99}(\[bot\])?$/;
const TEAM = /^([\w-]{1,39}\/)?[\w.-]{1,100}$/;
/** The usual spelling of an approver, or what is wrong with it. A team keeps its organization only if it names one. */
function readApprover(text) {
    const name = text.trim().toLowerCase().replace(/^@/, '');
    const role = /^role: ?(.*)/.exec(name)?.[1];
    const team = /^team: ?@?(.*)/.exec(name)?.[1] ?? (name.includes('/') ? name : undefined);
    if (role !== undefined) {
        const roles = thread/* ROLES */.gg.slice(thread/* ROLES */.gg.indexOf('write'));
        return roles.some((known) => known === role)
            ? `role:${role}`
            : { fault: `has no role "${role}". ${(0,nearest/* suggest */.Z)(role, roles)}` };
    }
    if (team === undefined ? LOGIN.test(name) : TEAM.test(team))
        return team === undefined ? name : `team:${team}`;
    return { fault: `cannot be "${text.slice(0, 60)}". Write a login, team:slug, org/slug or role:write.` };
}
const spelled = (prefix) => config/* word */.Vm.transform((text, context) => {
    const approver = readApprover(/^team:/i.test(text) ? text : prefix + text);
    if (typeof approver !== 'string')
        context.addIssue(approver.fault);
    return typeof approver === 'string' ? approver : core/* NEVER */.tm;
});
const approver = spelled('');
const team = spelled('team:');
/** A list, or one line with commas. `- team: sre` is a map to YAML, and means the same as `team:sre` to people. */
const people = schemas/* preprocess */.vkY((value) => typeof value === 'string' ? (0,scalars/* parseList */.E1)(value) : Array.isArray(value) ? value.map(unpaired) : value, schemas/* array */.YOg(approver).min(1));
function unpaired(item) {
    const pairs = typeof item === 'object' && item !== null ? Object.entries(item) : [];
    const [[key, value] = []] = pairs;
    return pairs.length === 1 && (key === 'team' || key === 'role') && typeof value === 'string'
        ? `${key}:${value}`
        : item;
}
/** Templates are copied into the issue with the rest of the request, so they have to be short. */
const fields_template = (most = 4000) => schemas/* string */.YjP()
    .max(most)
    .superRefine((text, context) => {
    try {
        (0,template/* checkTemplate */.BU)({ name: 'line', text }, fields/* PLACEHOLDERS */.je);
    }
    catch (error) {
        context.addIssue(`has a fault in its template, on ${(0,failure/* messageOf */.b)(error).replace(':', ' ')}`);
    }
});
const label = config/* word */.Vm.max(50).regex(/^[^,]*$/, 'must not hold a comma, which GitHub refuses in a label.');
const labels = (0,config/* list */.p_)(label);
const repository = config/* word */.Vm.regex(/^[\w-]+\/(?!\.\.?$)[\w.-]+$/, 'must be a repository, as owner/name.');
/** Text that `parse` makes sense of. `hint` says what it takes. */
const parsed = (parse, hint) => config/* word */.Vm.transform((text, context) => {
    const value = parse(text);
    if (value === undefined)
        context.addIssue(`must be ${hint}, not "${text}".`);
    return value ?? core/* NEVER */.tm;
});
/** A list of maps, of which a single one may be written bare. */
const several = (item) => schemas/* preprocess */.vkY((value) => (Array.isArray(value) ? value : [value]), schemas/* array */.YOg(item).min(1));

;// CONCATENATED MODULE: ./src/approval/config/guard-fields.ts
/** The kinds of value that a guard's keys are made of. */



;// CONCATENATED MODULE: ./src/approval/config/cross-check.ts






const mapping = (value) => ((0,yaml.isMapping)(value) ? value : {});
const items = (value) => (Array.isArray(value) ? value : value ? [value] : []);
const cross_check_text = (value) => (typeof value === 'string' ? value.trim() : '');
const isOn = (value) => (0,scalars/* parseFlag */.og)(cross_check_text(value)) ?? false;
const given = (owner, ...keys) => keys.filter((key) => (owner[key] ?? null) !== null);
function crossCheck(data, complain) {
    const policies = mapping(mapping(data).policies);
    for (const [name, policy] of Object.entries(policies))
        checkPolicy(mapping(policy), ['policies', name], complain);
    for (const [name, workflow] of Object.entries(mapping(mapping(data).workflows))) {
        checkWorkflow(mapping(workflow), policies, ['workflows', name], complain);
    }
}
function checkPolicy(policy, path, complain) {
    if (given(policy, 'approvers', 'from').length !== 1)
        complain(path, 'needs one of "approvers" and "from".');
    checkQuorum(policy, path, complain);
    if (policy.from) {
        for (const key of given(policy, 'min_approvals', 'require_all'))
            complain([...path, key], 'does nothing beside "from". Set it on each source.');
    }
    for (const [index, source] of items(policy.from).map(mapping).entries()) {
        const here = [...path, 'from', index];
        if (given(source, 'team', 'user', 'users').length !== 1)
            complain(here, 'needs one of "team", "user" and "users".');
        checkQuorum(source, here, complain);
    }
}
function checkQuorum(owner, path, complain) {
    if (isOn(owner.require_all) && Number(cross_check_text(owner.min_approvals)) > 0)
        complain([...path, 'min_approvals'], 'contradicts "require_all". Keep one of them.');
}
/** For an item of `require`, or a stage. */
function checkWho(owner, policies, path, complain) {
    const name = cross_check_text(owner.policy);
    if (name && !Object.hasOwn(policies, name)) {
        complain([...path, 'policy'], `names the policy "${name}", which is not defined. ${(0,nearest/* suggest */.Z)(name, Object.keys(policies))}`);
    }
    if (given(owner, 'policy', 'approvers').length > 1)
        complain(path, 'has both "policy" and "approvers". Keep one.');
    checkQuorum(owner, path, complain);
    if (items(mapping(policies[name]).from).length > 1) {
        for (const key of given(owner, 'min_approvals', 'require_all'))
            complain([...path, key], `cannot override "${name}", whose sources have thresholds of their own.`);
    }
}
function checkWorkflow(workflow, policies, path, complain) {
    const requirements = items(workflow.require).map(mapping);
    for (const [index, requirement] of requirements.entries()) {
        const here = [...path, 'require', index];
        if (given(requirement, 'policy', 'approvers').length === 0)
            complain(here, 'needs "policy" or "approvers".');
        checkWho(requirement, policies, here, complain);
    }
    if (!workflow.pipeline && requirements.length === 0)
        complain(path, 'needs "require", to say who approves.');
    if (!workflow.pipeline && cross_check_text(workflow.approval_mode).toLowerCase() === 'sub_issues')
        complain([...path, 'approval_mode'], 'makes a sub-issue for each stage, so it needs a "pipeline".');
    if (given(mapping(workflow.issue), 'body', 'body_file').length > 1)
        complain([...path, 'issue'], 'has both "body" and "body_file". Keep one.');
    checkWords(mapping(workflow.comment_settings), [...path, 'comment_settings'], complain);
    const stages = items(mapping(workflow.pipeline).stages).map(mapping);
    checkRefinements(workflow, (key) => [workflow, ...stages].some((owner) => isOn(owner[key])), path, complain);
    const names = stages.map((stage) => cross_check_text(stage.name).toLowerCase());
    for (const [index, stage] of stages.entries()) {
        const here = [...path, 'pipeline', 'stages', index];
        const named = given(stage, 'policy', 'approvers').length > 0;
        checkWho(stage, policies, here, complain);
        if (names[index] && names.indexOf(names[index]) < index)
            complain([...here, 'name'], 'is taken by an earlier stage.');
        if (!named && !isOn(stage.auto_approve) && requirements.length === 0)
            complain(here, 'names nobody. Give it "policy", "approvers" or "auto_approve", or give the workflow "require".');
        if (!named) {
            for (const key of given(stage, 'min_approvals', 'require_all'))
                complain([...here, key], 'needs "policy" or "approvers" beside it.');
        }
        checkRefinements(stage, (key) => isOn(stage[key] ?? workflow[key]), here, complain);
    }
}
/** A key that refines a guard, such as its cooldown, does nothing unless the guard is turned on. */
function checkRefinements(owner, isTurnedOn, path, complain) {
    for (const { key, keys } of approval_guards/* GUARDS */.Vz) {
        const refinements = Object.keys(keys?.(guard_fields_namespaceObject) ?? {}).filter((other) => other !== key && owner[other]);
        for (const other of isTurnedOn(key) ? [] : refinements)
            complain([...path, other], `needs "${key}: true".`);
    }
}
function checkWords(settings, path, complain) {
    const words = (key, usual) => settings[key] ? items(settings[key]).map((word) => cross_check_text(word).toLowerCase().replace(/^\//, '')) : usual;
    const taken = [...words('deny_words', command/* DEFAULT_VOTING */.s.deny), 'revoke', 'cancel', 'override', 'status'];
    const clash = words('approve_words', command/* DEFAULT_VOTING */.s.approve).find((word) => taken.includes(word));
    if (clash)
        complain(path, `gives "${clash}" two meanings. A word that approves can mean nothing else.`);
}

;// CONCATENATED MODULE: ./src/approval/config/guard-keys.ts





/** The keys that a workflow and a stage both take. */
const period = config/* duration */.p0.refine((ms) => ms >= 1000, 'must be at least 1s.');
/** Only each guard's own file knows the types of its keys. */
const holdKeys = Object.fromEntries(approval_guards/* GUARDS */.Vz.flatMap((guard) => Object.entries(guard.keys?.(guard_fields_namespaceObject) ?? {})).map(([key, kind]) => [
    key,
    schemas/* optional */.lqM(kind),
]));
const guardKeys = {
    requesters: people.optional(),
    branches: (0,config/* list */.p_)(config/* word */.Vm, 1).optional(),
    exclude_authors: config/* flag */.Jt.optional(),
    confirm: fields_template(200).optional(),
    override: people.optional(),
    ...holdKeys,
    expires_after: period.optional(),
    remind_after: period.optional(),
    escalate: (0,config/* section */.uW)({ after: config/* duration */.p0, to: people }).optional(),
    supersede: config/* flag */.Jt.optional(),
};
const dispatch = (0,config/* section */.uW)({
    workflow: config/* word */.Vm.optional(),
    event: config/* word */.Vm.max(100).optional(),
    inputs: schemas/* record */.g1P(config/* word */.Vm, fields_template(1000)).optional(),
    ref: fields_template(200).optional(),
    repo: repository.optional(),
}).superRefine(({ workflow, event, inputs = {}, ref }, context) => {
    const most = event ? 10 : 25;
    if (!workflow === !event)
        context.addIssue('needs one of "workflow" and "event".');
    if (event && ref)
        context.addIssue('cannot have a "ref": an event always runs on the default branch.');
    if (Object.keys(inputs).length > most)
        context.addIssue(`has over ${most} inputs, the most that GitHub takes.`);
});
const promotion = (0,config/* section */.uW)({
    repo: repository.optional(),
    branch: config/* word */.Vm.optional(),
    path: fields_template(500),
    set: schemas/* record */.g1P(config/* word */.Vm, fields_template(1000)).refine((set) => Object.keys(set).length > 0, 'must not be empty.'),
    pull_request: config/* flag */.Jt.optional(),
});
const handOffKeys = {
    comment: fields_template().optional(),
    dispatch: dispatch.optional(),
    promote: several(promotion).optional(),
};

;// CONCATENATED MODULE: ./src/approval/config/pipeline-keys.ts




const bump = (0,config/* choice */.Yq)(['major', 'minor', 'patch']);
const stage = (0,config/* section */.uW)({
    name: config/* word */.Vm.max(60),
    environment: config/* word */.Vm.max(255).optional(),
    policy: config/* word */.Vm.optional(),
    approvers: people.optional(),
    min_approvals: (0,config/* integer */.nd)(0).optional(),
    require_all: config/* flag */.Jt.optional(),
    on_approved: schemas/* preprocess */.vkY((value) => (typeof value === 'string' ? { comment: value } : value), (0,config/* section */.uW)(handOffKeys))
        .optional(),
    create_tag: config/* flag */.Jt.optional(),
    is_final: config/* flag */.Jt.optional(),
    auto_approve: config/* flag */.Jt.optional(),
    approval_mode: (0,config/* choice */.Yq)(['comments', 'sub_issues']).optional(),
    ...guardKeys,
});
const pattern = fields_template(200).optional();
const releaseStrategy = (0,config/* section */.uW)({
    type: (0,config/* choice */.Yq)(['tag', 'branch', 'label', 'milestone']).optional(),
    branch: (0,config/* section */.uW)({
        pattern,
        base_branch: config/* word */.Vm.optional(),
        delete_after_release: config/* flag */.Jt.optional(),
    }).optional(),
    label: (0,config/* section */.uW)({
        pattern,
        pending_label: label.optional(),
        remove_after_release: config/* flag */.Jt.optional(),
    }).optional(),
    milestone: (0,config/* section */.uW)({ pattern, close_after_release: config/* flag */.Jt.optional() }).optional(),
    auto_create: (0,config/* section */.uW)({
        enabled: config/* flag */.Jt.optional(),
        next_version: bump.optional(),
        create_issue: config/* flag */.Jt.optional(),
        comment: fields_template().optional(),
    }).optional(),
});
const pipelineKeys = {
    pipeline: (0,config/* section */.uW)({
        stages: schemas/* array */.YOg(stage).min(1).max(20),
        track_prs: config/* flag */.Jt.optional(),
        track_commits: config/* flag */.Jt.optional(),
        compare_from_tag: config/* word */.Vm.optional(),
        show_mermaid_diagram: config/* flag */.Jt.optional(),
        release_strategy: releaseStrategy.optional(),
    }).optional(),
    approval_mode: (0,config/* choice */.Yq)(['comments', 'sub_issues', 'hybrid']).optional(),
    sub_issue_settings: (0,config/* section */.uW)({
        title_template: fields_template(500).optional(),
        body_template: fields_template(20_000).optional(),
        labels: labels.optional(),
        auto_close_remaining: config/* flag */.Jt.optional(),
        protection: (0,config/* section */.uW)({
            only_assignee_can_close: config/* flag */.Jt.optional(),
            require_approval_comment: config/* flag */.Jt.optional(),
            prevent_parent_close: config/* flag */.Jt.optional(),
        }).optional(),
    }).optional(),
};

;// CONCATENATED MODULE: ./src/approval/config/schema.ts








/** The policy file. `schemas/approvals.schema.json` is generated from this. */
const quorumKeys = { min_approvals: (0,config/* integer */.nd)(0, 1000).optional(), require_all: config/* flag */.Jt.optional() };
const logic = (0,config/* choice */.Yq)(['and', 'or']).optional();
const source = (0,config/* section */.uW)({
    team: team.optional(),
    user: approver.optional(),
    users: people.optional(),
    ...quorumKeys,
    logic,
});
const policy = (0,config/* section */.uW)({
    description: schemas/* string */.YjP().optional(),
    approvers: people.optional(),
    from: schemas/* array */.YOg(source).min(1).optional(),
    ...quorumKeys,
    logic,
    distinct: config/* flag */.Jt.optional(),
    exclude_authors: config/* flag */.Jt.optional(),
});
const requirement = (0,config/* section */.uW)({ policy: config/* word */.Vm.optional(), approvers: people.optional(), ...quorumKeys });
const words = (0,config/* list */.p_)(config/* word */.Vm.max(40).toLowerCase(), 1).optional();
const prefix = schemas/* string */.YjP().trim().max(100).optional();
const workflow = (0,config/* section */.uW)({
    description: schemas/* string */.YjP().optional(),
    trigger: schemas/* record */.g1P(config/* word */.Vm, (0,config/* list */.p_)(schemas/* string */.YjP())).optional(),
    form: config/* word */.Vm.optional(),
    require: schemas/* array */.YOg(requirement).optional(),
    issue: (0,config/* section */.uW)({
        title: fields_template(1000).optional(),
        body: fields_template(file/* MAX_FILE_BYTES */.gZ).optional(),
        body_file: config/* word */.Vm.optional(),
        labels: labels.optional(),
        assignees_from_policy: config/* flag */.Jt.optional(),
    }).optional(),
    on_approved: (0,config/* section */.uW)({
        create_tag: config/* flag */.Jt.optional(),
        tag_prefix: prefix,
        close_issue: config/* flag */.Jt.optional(),
        tagging: (0,config/* section */.uW)({
            enabled: config/* flag */.Jt.optional(),
            start_version: config/* word */.Vm
                .refine((text) => (0,approval_tags/* isVersion */.lF)((0,approval_tags/* withoutV */.rA)(text)), 'must be a version such as v1.0.0.')
                .optional(),
            prefix,
            auto_increment: bump.optional(),
            env_prefix: prefix,
        }).optional(),
        ...handOffKeys,
    }).optional(),
    on_denied: (0,config/* section */.uW)({ close_issue: config/* flag */.Jt.optional(), comment: fields_template().optional() }).optional(),
    on_closed: (0,config/* section */.uW)({ delete_tag: config/* flag */.Jt.optional(), comment: fields_template().optional() }).optional(),
    comment_settings: (0,config/* section */.uW)({
        react_to_comments: config/* flag */.Jt.optional(),
        show_quick_actions: config/* flag */.Jt.optional(),
        require_slash_prefix: config/* flag */.Jt.optional(),
        approve_words: words,
        deny_words: words,
    }).optional(),
    ...pipelineKeys,
    ...guardKeys,
});
const approvalsSchema = (0,config/* section */.uW)({
    version: (0,config/* integer */.nd)(1, 1),
    defaults: (0,config/* section */.uW)({
        timeout: config/* duration */.p0.optional(),
        allow_self_approval: config/* flag */.Jt.optional(),
        issue_labels: labels.optional(),
    }).optional(),
    policies: schemas/* record */.g1P(config/* word */.Vm, policy).optional(),
    workflows: schemas/* record */.g1P(config/* word */.Vm, workflow).refine((all) => Object.keys(all).length > 0, 'must not be empty.'),
    semver: (0,config/* section */.uW)({
        prefix,
        strategy: (0,config/* choice */.Yq)(['input', 'auto']).optional(),
        validate: config/* flag */.Jt.optional(),
        allow_prerelease: config/* flag */.Jt.optional(),
        auto: (0,config/* section */.uW)({
            major_labels: (0,config/* list */.p_)(config/* word */.Vm).optional(),
            minor_labels: (0,config/* list */.p_)(config/* word */.Vm).optional(),
            patch_labels: (0,config/* list */.p_)(config/* word */.Vm).optional(),
        }).optional(),
    }).optional(),
});
const readApprovals = (file) => (0,config/* readConfig */.Xg)(file, approvalsSchema, crossCheck);

// EXTERNAL MODULE: ./src/approval/identity.ts
var identity = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/approval/job.ts
var job = __webpack_require__(4020);
// EXTERNAL MODULE: ./src/text/time.ts
var text_time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/actions/run.ts
var run = __webpack_require__(2074);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
// EXTERNAL MODULE: ./src/actions/approval/caller.ts
var approval_caller = __webpack_require__(2128);
// EXTERNAL MODULE: ./src/actions/approval/notify.ts + 2 modules
var notify = __webpack_require__(3599);
// EXTERNAL MODULE: ./src/actions/approval/request/inputs.ts + 1 modules
var inputs = __webpack_require__(5641);
// EXTERNAL MODULE: ./src/approval/format.ts + 1 modules
var format = __webpack_require__(3893);
// EXTERNAL MODULE: ./src/github/issue-index.ts
var issue_index = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/repo-parts.ts
var repo_parts = __webpack_require__(9320);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/config.ts
var actions_config = __webpack_require__(5613);
// EXTERNAL MODULE: ./src/actions/approval/result.ts + 1 modules
var approval_result = __webpack_require__(4373);
// EXTERNAL MODULE: ./src/actions/approval/session.ts
var approval_session = __webpack_require__(295);
// EXTERNAL MODULE: ./src/actions/approval/duplicate.ts
var duplicate = __webpack_require__(2834);
// EXTERNAL MODULE: ./src/actions/approval/request/create.ts
var create = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/actions/approval/request/placeholder.ts
var placeholder = __webpack_require__(7108);
;// CONCATENATED MODULE: ./src/actions/approval/request/open.ts
















async function loadContext(step) {
    const { github, run, inputs } = step;
    const read = (node) => {
        const { id, databaseId } = node;
        return { id: databaseId, nodeId: id };
    };
    const found = await (0,lookup/* ask */.kA)(github, {
        viewer: lookup/* viewer */.lJ,
        listing: (0,issues/* listingLookup */.du)(run.repo, run.attempt > 1 ? 100 : 20),
        repository: (0,repo_parts/* inRepo */.u)(run.repo, { fields: 'id databaseId', needs: 'issues: write', read }),
        file: inputs.text('approvers') === undefined ? (0,actions_config/* configLookup */.rd)(step, approval_caller/* POLICY_FILE */.CX) : (0,lookup/* known */.eO)(undefined),
    }, { to: 'read the policy file and the newest issues' });
    const { repository, file } = found;
    return {
        step,
        repository,
        file,
        trust: step.trust(found.viewer),
        issueIndex: new issue_index/* IssueIndex */.O(step.github, step.run.repo, found.listing),
    };
}
async function open_open(context, prepared) {
    const { step, trust, issueIndex } = context;
    const session = (await (0,placeholder/* adopt */.d)(step, trust, issueIndex, prepared)) ?? (await openNew(context, prepared));
    await (0,notify/* notify */.m)(step, session.request, 'requested');
    return session;
}
async function openNew(context, { state, title, text, labels, assignees }) {
    const { step, trust, repository, issueIndex } = context;
    const after = issueIndex.highest;
    // The caller has judged the issues so far, and asks again in spite of any that look the same.
    const searched = { summaries: [], highest: after };
    const { number, made } = await (0,create/* create */.v)({ ...context, searched }, {
        title,
        text,
        labels,
        assignees,
        format: format/* requestFormat */.P,
        data: state,
        isSame: ({ terms }) => (0,identity/* isDuplicate */.KD)(state.terms, terms),
    });
    issueIndex.summaries.unshift(...searched.summaries);
    if (made) {
        const duplicateOf = made.number === number ? undefined : number;
        const session = await approval_session/* RequestSession */.e.of(step, { thread: { ...made, repository, log: [] }, state, intact: made.number === after + 1, duplicateOf }, { trust, labels: made.labels });
        if (duplicateOf === undefined)
            return session;
        await (0,duplicate/* closeDuplicate */.E)(session);
    }
    const session = await approval_session/* RequestSession */.e.open(step, number);
    if (!session)
        throw new failure/* Failure */.H('state_unverified', `#${number} was opened for this request, and no longer holds it. Start a new run.`);
    return session;
}
function dryRunOfNew(step, { title, text, labels }) {
    const result = (0,approval_result/* dryRun */.PA)(step, [`open the issue "${title}" with the labels ${labels.join(', ')}`]);
    return { ...result, summary: (0,markdown/* paragraphs */.qN)(result.summary, text) };
}

// EXTERNAL MODULE: ./src/actions/approval/request/own.ts
var request_own = __webpack_require__(4297);
// EXTERNAL MODULE: ./src/approval/roster.ts
var approval_roster = __webpack_require__(7100);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/config/groups.ts



const qualified = (approvers, org) => [
    ...new Set(approvers.map((name) => name.replace(/^team:(?!.*\/)/, `team:${org.toLowerCase()}/`))),
];
function groupOf(config, requirement, org, barsAuthors) {
    const { policy: name = approval_terms/* INLINE_GROUP */.Ij, approvers } = requirement;
    const policy = approvers ? { approvers } : (config.policies?.[name] ?? {});
    const overrides = !!requirement.min_approvals || !!requirement.require_all;
    const sources = policy.from?.map((source) => ({
        paths: pathsOf(qualified(source.users ?? [source.team ?? source.user ?? ''], org), needOf(overrides ? requirement : source, 1)),
        logic: source.logic ?? policy.logic ?? 'and',
    })) ?? [
        {
            paths: pathsOf(qualified(policy.approvers ?? [], org), needOf(overrides ? requirement : policy, 'all')),
            logic: 'or',
        },
    ];
    // AND binds before OR, so each `or` ends a run of sources that are all needed.
    const paths = [];
    let run = [[]];
    for (const [index, source] of sources.entries()) {
        run = run.flatMap((sofar) => source.paths.map((path) => [...sofar, ...path]));
        if (source.logic === 'and' && index < sources.length - 1)
            continue;
        paths.push(...run);
        run = [[]];
    }
    return { name, paths, distinct: policy.distinct, barsAuthors: policy.exclude_authors || barsAuthors };
}
const needOf = (quorum, otherwise) => quorum.require_all ? 'all' : quorum.min_approvals || otherwise;
/**
 * A role and `codeowners` have no list of members, so under "all" each asks for one approval: one holder, and one
 * owner of each path. Under a number, the others who are named can also meet it without any owner.
 */
function pathsOf(approvers, need) {
    const isOpenEnded = (name) => name === CODEOWNERS || (0,approval_roster/* roleOf */.kp)(name) !== undefined;
    if (need === 'all') {
        const listed = approvers.filter((name) => !isOpenEnded(name));
        const each = approvers.filter(isOpenEnded).map((name) => ({ approvers: [name], need: 1 }));
        return [[...(listed.length > 0 ? [{ approvers: listed, need }] : []), ...each]];
    }
    const others = approvers.filter((name) => name !== CODEOWNERS);
    const alone = others.length > 0 && others.length < approvers.length;
    return [[{ approvers, need }], ...(alone ? [[{ approvers: others, need }]] : [])];
}
const needsOwners = ({ paths }) => paths.flat().some(({ approvers }) => approvers.includes(CODEOWNERS));
/** With `codeowners` replaced by the owners of each changed path. If no path has any, its sources cannot be met. */
const withOwners = (group, owners) => ({
    ...group,
    paths: group.paths.map((path) => path.map((source) => {
        if (!source.approvers.includes(CODEOWNERS))
            return source;
        const others = source.approvers.filter((name) => name !== CODEOWNERS);
        return {
            ...source,
            approvers: [...new Set([...others, ...owners.flat()])],
            owners: owners.length > 0 ? owners : [[]],
        };
    })),
});

// EXTERNAL MODULE: ./src/approval/policy.ts + 1 modules
var approval_policy = __webpack_require__(827);
;// CONCATENATED MODULE: ./src/approval/release/release.ts
const authorsOf = ({ commits, pulls }) => [
    ...new Set([...commits, ...pulls].flatMap(({ author }) => author?.id ?? [])),
];
/** The largest step that any pull request's label asks for, and a patch if none does. */
function bumpOf({ pulls }, { semver }) {
    const present = new Set(pulls.flatMap(({ labels }) => labels.map(({ name }) => name.toLowerCase())));
    const asks = (labels = []) => labels.some((name) => present.has(name.toLowerCase()));
    if (asks(semver?.auto?.major_labels))
        return 'major';
    return asks(semver?.auto?.minor_labels) ? 'minor' : 'patch';
}

// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/state/regions.ts
var state_regions = __webpack_require__(2900);
// EXTERNAL MODULE: ./src/approval/snapshot.ts
var snapshot = __webpack_require__(5343);
// EXTERNAL MODULE: ./src/approval/text/words.ts
var text_words = __webpack_require__(5358);
;// CONCATENATED MODULE: ./src/approval/release/notes.ts


const MAX_LINE = 120;
const line = (text) => (0,markdown/* plain */.pj)((0,markdown/* shorten */.ml)(text.split('\n', 1).join(''), MAX_LINE));
function cut(lines, total, room) {
    let used = 0;
    const kept = lines.filter((each) => (used += each.length + 1) <= room);
    const dropped = total - kept.length;
    return (0,markdown/* paragraphs */.qN)(kept.join('\n'), dropped > 0 && `…and ${(0,markdown/* grouped */.zD)(dropped)} more.`);
}
function cutTable(head, rows, room) {
    const lines = (0,markdown/* table */.tp)(head, rows).split('\n');
    return cut(lines, lines.length, room);
}
function ticketsText({ tickets }, room) {
    const rows = tickets.map(({ key, url, summary, type, status }) => [
        url ? `[${key}](${url})` : key,
        ...[summary, type, status].map(line),
    ]);
    return tickets.some(({ summary }) => summary)
        ? cutTable(['Key', 'Summary', 'Type', 'Status'], rows, room)
        : cut(rows.map(([link = '']) => `- ${link}`), rows.length, room);
}
function releaseText(release, shown, room) {
    const { since, commits, total, pulls, leftOut, tickets } = release;
    const share = room / 3;
    const pullRows = pulls.map(({ number, title, author }) => [
        `#${number}`,
        line(title),
        author ? (0,text_words/* named */.KT)(author) : '–',
    ]);
    const commitLines = commits.map(({ sha, message }) => `- ${sha.slice(0, 7)} ${line(message)}`);
    return (0,markdown/* paragraphs */.qN)(...(shown.pulls
        ? [
            pulls.length > 0
                ? `### ${(0,markdown/* count */.U9)(pulls.length, 'pull request')}`
                : 'The release has no pull requests.',
            pulls.length > 0 && cutTable(['#', 'Title', 'Author'], pullRows, share),
        ]
        : []), shown.pulls && !!leftOut && `Not in it: ${(0,markdown/* count */.U9)(leftOut, 'merged pull request')} marked as pending.`, ...(shown.tickets && tickets.length > 0
        ? [`### ${(0,markdown/* count */.U9)(tickets.length, 'Jira issue')}`, ticketsText(release, share)]
        : []), ...(shown.commits
        ? [
            `### ${(0,markdown/* count */.U9)(total, 'commit')}${since ? ` since ${(0,markdown/* code */.aY)(since)}` : ''}`,
            cut(commitLines, total, share),
        ]
        : []));
}

// EXTERNAL MODULE: ./src/approval/phase.ts
var phase = __webpack_require__(9080);
// EXTERNAL MODULE: ./src/approval/text/body.ts
var body = __webpack_require__(2135);
// EXTERNAL MODULE: ./src/approval/text/progress.ts
var text_progress = __webpack_require__(8460);
;// CONCATENATED MODULE: ./src/approval/text/draft.ts










/** Kept free, for the votes and decisions that the state and the regions gain. */
const HEADROOM = 10_000;
const ROOM_FOR_RELEASE = 24_000;
/** How a request will stand in an issue made at this time. */
function firstProgress(state, trust, at) {
    const thread = {
        repository: { id: 0, nodeId: '' },
        number: 0,
        nodeId: '',
        url: '',
        title: '',
        body: '',
        author: null,
        at,
        open: true,
        labels: [],
        revisions: [],
        log: [],
    };
    return (0,phase/* progressOf */.j)({
        thread,
        subThreads: new Map(),
        state,
        trust,
        facts: snapshot/* NO_FACTS */.Kj,
        labels: [],
        tried: snapshot/* NOTHING_TRIED */.R0,
        now: Date.parse(at),
    });
}
function titleOf({ templateContext, title }) {
    const { workflow, environment } = templateContext.terms;
    const version = templateContext.version ?? templateContext.terms.version;
    const given = typeof title === 'object' ? (0,fields/* renderText */.S5)(title, templateContext) : title;
    const usual = `Approval required: ${[workflow, version, environment && `to ${environment}`].filter(Boolean).join(' ')}`;
    return (0,markdown/* shorten */.ml)((0,markdown/* oneLine */.TN)(given ?? '') || usual, markdown/* MAX_TITLE */.Og);
}
function draftOf(parts) {
    const { templateContext, progress, description, template, plan, release, shown } = parts;
    const title = titleOf(parts);
    const regions = (0,body/* regionsOf */.N)(progress);
    const room = markdown/* MAX_BODY */._D - HEADROOM - JSON.stringify(progress.state).length - Object.values(regions).join('').length;
    const notes = release ? releaseText(release, shown, Math.min(ROOM_FOR_RELEASE, room / 2)) : '';
    const own = template
        ? (0,fields/* renderMarkdown */.Gc)(template, { ...templateContext, more: fieldsOf(parts, title, notes) })
        : (0,markdown/* paragraphs */.qN)(description, notes);
    const text = (0,markdown/* fit */.Uj)(own, Math.max(room - Math.min(plan?.length ?? 0, room / 2), 0));
    const elsewhere = ` The [run's summary](${(0,approval_terms/* runUrl */.Vp)(templateContext.terms)}) has more.`;
    const shownPlan = plan && (0,markdown/* fit */.Uj)((0,markdown/* contained */.k_)(plan), Math.max(room - text.length, 0), elsewhere);
    return { title, text: (0,body/* withRegions */._)((0,markdown/* paragraphs */.qN)(text, shownPlan), regions) };
}
function fieldsOf(parts, title, notes) {
    const { progress, description = '', release, jiraUrl = '', shown } = parts;
    const regions = (0,body/* regionsOf */.N)(progress);
    const tickets = release && shown.tickets ? release.tickets : [];
    return {
        Title: (0,markdown/* plain */.pj)(title),
        Description: description,
        Groups: (0,text_progress/* groupRows */.fD)(progress).map(({ name, source }) => ({
            Name: name,
            Approvers: source.approvers.map((approver) => (0,text_words/* approverText */.ni)(approver, false)),
            Required: (0,text_words/* needText */.w6)(source),
            Current: 0,
            Satisfied: false,
            StatusEmoji: text_words/* ICONS */.Ze.pending,
            StatusText: 'Pending',
        })),
        GroupsTable: (0,state_regions/* region */.Ny)('groups', regions.groups),
        ApprovalStatus: (0,state_regions/* region */.Ny)('groups', regions.groups),
        PipelineTable: regions.stages && (0,state_regions/* region */.Ny)('stages', regions.stages),
        PipelineMermaid: regions.chart && (0,state_regions/* region */.Ny)('chart', regions.chart),
        PreviousVersion: (0,markdown/* plain */.pj)(release?.since ?? ''),
        CommitsCount: release?.total ?? 0,
        ReleaseNotes: notes,
        JiraBaseURL: jiraUrl,
        HasJiraIssues: tickets.length > 0,
        JiraIssues: tickets.map(({ key, url, summary, type, status }) => ({
            Key: key,
            URL: url,
            Summary: (0,markdown/* plain */.pj)(summary),
            Type: (0,markdown/* plain */.pj)(type),
            Status: (0,markdown/* plain */.pj)(status),
        })),
        JiraIssuesTable: release && tickets.length > 0 ? ticketsText(release, ROOM_FOR_RELEASE / 3) : '',
    };
}

;// CONCATENATED MODULE: ./src/approval/text/unmeetable.ts


/** Why no votes could approve a stage, as plain text for the step's error. */
function unmeetableText(terms, stage, directory, barred) {
    const policy = new approval_policy/* Policy */.P(terms, stage, directory, barred);
    const faults = stage.groups.map((group) => {
        const sources = group.paths.flat().map((source) => {
            if (source.owners?.some(({ length }) => length === 0))
                return 'an owner of each changed path, and CODEOWNERS gives no login or team for some or all of them';
            const seats = policy.seats(group, source);
            const members = policy.roster.members(source.approvers);
            const unable = members.filter((member) => !seats.admits(member));
            const reasons = unable.map((member) => `${member.login} ${policy.madeRequest(member) ? 'made or re-ran the request' : 'wrote commits in it'}`);
            const need = source.need === 'all' ? 'everyone' : (0,markdown/* count */.U9)(source.need, 'approval');
            return `${need} of ${(0,markdown/* series */.Ul)(source.approvers)}, where ${members.length - unable.length} can approve${reasons.length > 0 ? ` (${(0,markdown/* series */.Ul)(reasons)})` : ''}`;
        });
        return `"${group.name}" needs ${sources.join('; and ')}${group.distinct ? ', each from other people' : ''}.`;
    });
    const what = stage.name ? `the stage "${stage.name}"` : 'this request';
    return `Nobody could approve ${what}. ${faults.join(' ')} Add approvers, lower min_approvals, or let someone else make the request.`;
}

// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
// EXTERNAL MODULE: ./src/approval/version.ts
var approval_version = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/github/approval/history.ts
var approval_history = __webpack_require__(6019);
// EXTERNAL MODULE: ./src/github/teams.ts
var teams = __webpack_require__(4769);
// EXTERNAL MODULE: ./src/actions/approval/effects/promote.ts + 1 modules
var promote = __webpack_require__(6514);
// EXTERNAL MODULE: ./src/actions/approval/jira.ts
var jira = __webpack_require__(3511);
;// CONCATENATED MODULE: ./src/approval/config/rules.ts





/** One workflow of the policy file, with every default filled in and every policy copied. */
const DEFAULT_TIMEOUT = 72 * text_time/* HOUR */.dp;
function rulesOf(config, name, workflow, org) {
    const { on_approved: approved, on_denied: denied, on_closed: closed, comment_settings: comments, } = workflow;
    const written = stagesOf(workflow);
    const stages = written.map((stage, at) => stageOf(config, workflow, stage, at === written.length - 1, org));
    return {
        workflow: name,
        stages,
        pipeline: pipelineOf(workflow),
        selfApproval: config.defaults?.allow_self_approval ?? false,
        voting: {
            approve: comments?.approve_words ?? command/* DEFAULT_VOTING */.s.approve,
            deny: comments?.deny_words ?? command/* DEFAULT_VOTING */.s.deny,
            slashOnly: comments?.require_slash_prefix ?? false,
            react: comments?.react_to_comments ?? true,
            help: comments?.show_quick_actions ?? true,
        },
        timeout: config.defaults?.timeout ?? DEFAULT_TIMEOUT,
        expiresAfter: workflow.expires_after,
        ...([workflow, ...written].some(({ supersede }) => supersede) && { supersedes: true }),
        tag: tagRuleOf(config, workflow),
        closeOnApproval: !!approved?.close_issue || !!written.at(-1)?.is_final,
        onDenied: { close: denied?.close_issue ?? false, comment: denied?.comment },
        onClosed: { deleteTag: closed?.delete_tag ?? false, comment: closed?.comment },
    };
}
/** A pipeline ends at the stage that says it is final. */
function stagesOf({ pipeline }) {
    const stages = pipeline?.stages ?? [{ name: '' }];
    return stages.slice(0, stages.findIndex((stage) => stage.is_final) + 1 || undefined);
}
function stageOf(config, workflow, stage, last, org) {
    const requirements = (stage.policy ?? stage.approvers) ? [stage] : (workflow.require ?? []);
    const barsAuthors = stage.exclude_authors ?? workflow.exclude_authors;
    const groups = stage.auto_approve
        ? []
        : requirements.map((each) => groupOf(config, each, org, barsAuthors));
    const handOffs = [stage.on_approved, last ? workflow.on_approved : undefined].flatMap((each) => each ?? []);
    const tags = stage.create_tag || (last && (workflow.on_approved?.create_tag || isTagging(workflow)));
    const inSubIssue = (stage.approval_mode ?? workflow.approval_mode) === 'sub_issues' && groups.length > 0;
    return {
        name: stage.name,
        environment: stage.environment,
        groups,
        ...(inSubIssue && { subIssue: true }),
        ...(tags && { tags: true }),
        comments: handOffs.flatMap(({ comment }) => (comment?.trim() ? comment : [])),
        dispatches: handOffs.flatMap(({ dispatch }) => dispatch ? [{ inputs: {}, ...dispatch }] : []),
        promotions: handOffs
            .flatMap(({ promote }) => promote ?? [])
            .map(({ pull_request: pullRequest = false, ...where }) => ({ ...where, pullRequest })),
        ...guardsOf({ ...workflow, expires_after: undefined, ...stage }, org),
    };
}
function guardsOf(keys, org) {
    const guards = approval_guards/* GUARDS */.Vz.map((guard) => [guard.key, guard.settings?.(keys)]);
    return {
        guards: Object.fromEntries(guards.filter(([, settings]) => settings !== undefined)),
        confirm: keys.confirm,
        override: keys.override && qualified(keys.override, org),
        expiresAfter: keys.expires_after,
        remindAfter: keys.remind_after,
        escalate: keys.escalate && { after: keys.escalate.after, to: qualified(keys.escalate.to, org) },
    };
}
function isTagging({ on_approved: approved }) {
    return approved?.tagging?.enabled ?? approved?.tagging?.start_version !== undefined;
}
/** Also for a workflow that makes no tag, since it names the series that a release is compared within. */
function tagRuleOf({ semver }, workflow) {
    const { tagging, tag_prefix: given } = workflow.on_approved ?? {};
    const usual = semver?.prefix ?? 'v';
    if (!tagging || tagging.enabled === false)
        return { series: '', prefix: given ?? usual, start: '0.1.0' };
    const { start_version: start } = tagging;
    const inferred = start === undefined ? usual : (0,approval_tags/* withoutV */.rA)(start) === start ? '' : 'v';
    return {
        series: tagging.env_prefix ?? '',
        prefix: tagging.prefix ?? given ?? inferred,
        start: (0,approval_tags/* withoutV */.rA)(start ?? '0.0.0'),
        bump: tagging.auto_increment,
    };
}
function pipelineOf({ pipeline, sub_issue_settings: settings }) {
    return (pipeline && {
        chart: pipeline.show_mermaid_diagram ?? true,
        subIssues: {
            closeRemaining: settings?.auto_close_remaining ?? false,
            needComment: settings?.protection?.require_approval_comment ?? false,
            keepParentOpen: settings?.protection?.prevent_parent_close ?? false,
        },
        strategy: pipeline.release_strategy && strategyOf(pipeline.release_strategy),
    });
}
function strategyOf({ type = 'tag', branch, label, milestone, auto_create: next }) {
    const byType = {
        tag: { pattern: '', cleanUp: false },
        branch: {
            pattern: branch?.pattern ?? 'release/{{version}}',
            baseBranch: branch?.base_branch,
            cleanUp: branch?.delete_after_release ?? false,
        },
        label: {
            pattern: label?.pattern ?? 'release:{{version}}',
            pendingLabel: label?.pending_label,
            cleanUp: label?.remove_after_release ?? false,
        },
        milestone: {
            pattern: milestone?.pattern ?? 'v{{version}}',
            cleanUp: milestone?.close_after_release ?? false,
        },
    };
    return {
        type,
        ...byType[type],
        next: next?.enabled
            ? { bump: next.next_version ?? 'patch', issue: next.create_issue ?? false, comment: next.comment }
            : undefined,
    };
}

// EXTERNAL MODULE: ./src/text/glob.ts
var text_glob = __webpack_require__(6449);
;// CONCATENATED MODULE: ./src/approval/admission.ts



/** Who may ask, and from which branch. Each gives the reason to refuse, before an issue is made. */
function requesters(allowed, roster, person) {
    if (roster.includes(allowed, person))
        return undefined;
    const why = `${person.login} may not make this request. Its "requesters" are ${(0,markdown/* series */.Ul)(allowed)}.`;
    return new failure/* Failure */.H('requester_not_allowed', why);
}
function branches(patterns, branch) {
    if (branch !== undefined && patterns.some((pattern) => (0,text_glob/* globMatches */.m)(pattern, branch)))
        return undefined;
    const origin = branch === undefined ? 'a tag or a fork' : `the branch ${branch}`;
    const why = `This request cannot come from ${origin}. Its "branches" are ${(0,markdown/* series */.Ul)(patterns)}.`;
    return new failure/* Failure */.H('branch_not_allowed', why);
}

;// CONCATENATED MODULE: ./src/actions/approval/request/admit.ts






/** `requesters` and `branches`, of the workflow and of every stage. A request must pass them all. */
const guarded = ({ workflow, }) => [
    workflow,
    ...stagesOf(workflow),
];
const requesterLists = (chosen, org) => guarded(chosen).flatMap(({ requesters }) => (requesters ? [qualified(requesters, org)] : []));
/** `onBranch` says whether the commit is on the branch that the run is of. */
function admit(step, chosen, terms, directory, onBranch, askers) {
    const { run } = step;
    const roster = new approval_roster/* Roster */.wG(terms.ids, directory);
    for (const allowed of requesterLists(chosen, run.repo.owner)) {
        const [refusal] = askers.flatMap((person) => requesters(allowed, roster, person) ?? []);
        const hidden = (0,approval_roster/* teamsIn */.ON)(allowed).find((team) => !directory.teams.has(team));
        if (refusal)
            throw hidden ? (0,teams/* unreadableTeam */.B)(hidden) : refusal;
    }
    const lists = guarded(chosen).flatMap(({ branches }) => (branches ? [branches] : []));
    const pull = run.payload.pull_request;
    const foreign = run.onTag || (pull !== undefined && pull.head.repo?.id !== pull.base.repo?.id);
    for (const patterns of lists) {
        const refusal = branches(patterns, foreign ? undefined : terms.branch);
        if (refusal)
            throw refusal;
    }
    if (lists.length > 0 && !onBranch)
        throw new failure/* Failure */.H('branch_not_allowed', `The commit ${terms.sha.slice(0, 7)} is not on the branch ${terms.branch}. Request one that is.`);
}

// EXTERNAL MODULE: ./src/github/approval/users.ts
var users = __webpack_require__(6035);
// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
;// CONCATENATED MODULE: ./src/actions/approval/request/people.ts






const MAX_ASSIGNEES = 10;
const loginsIn = (names) => [
    ...new Set(names.filter((name) => (0,approval_roster/* isLogin */.W5)(name) && name !== CODEOWNERS && !(0,thread/* isBot */.w2)({ login: name }))),
];
const peopleLookups = (step, names, askers, assignees, requesters = []) => ({
    ids: (0,users/* idsLookup */.ld)(loginsIn(names)),
    teams: (0,reach/* membersLookup */.Y)(step, (0,approval_roster/* teamsIn */.ON)(names)),
    roles: new roles/* Roles */.Y(step.github, step.run.repo).lookup(askers, (0,approval_roster/* rolesIn */.t4)(requesters)),
    // More are asked about than can be assigned, since some may have left.
    assignable: (0,users/* assignableLookup */.e3)(step.run.repo, loginsIn(assignees).slice(0, 3 * MAX_ASSIGNEES)),
});

;// CONCATENATED MODULE: ./src/approval/release/codeowners.ts


/** Where GitHub looks for the file, in order. */
const CODEOWNERS_PATHS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
/** GitHub skips a line with a fault, and knows neither `!` nor `[a-z]`. */
function ruleOf(line) {
    const [pattern, ...words] = line.replace(/(^|\s)#.*/, '').match(/(?:\\.|\S)+/g) ?? [];
    if (!pattern || /^!|\[.*\]/.test(pattern.replace(/\\./g, '')))
        return undefined;
    const owners = words.filter((word) => word.startsWith('@')).map(readApprover);
    if (!words.every((word) => word.includes('@')) || !owners.every((owner) => typeof owner === 'string'))
        return undefined;
    const anchored = pattern.slice(0, -1).includes('/');
    const glob = (anchored ? '' : '**/') + pattern.replace(/^\/|\/$/g, '');
    // Unlike in .gitignore, `docs/*` does not reach into the folders that it matches.
    const globs = [...(pattern.endsWith('/') ? [] : [glob]), ...(pattern.endsWith('/*') ? [] : [`${glob}/**`])];
    return { globs, owners, unreachable: owners.length === 0 && words.length > 0 };
}
/** Each distinct set of owners among these paths. The last rule that fits a path counts, and one with no owner frees it. */
function ownersOf(file, paths) {
    const rules = file.split('\n').flatMap((line) => ruleOf(line) ?? []);
    const fitting = new Set(paths.flatMap((path) => rules.findLast(({ globs }) => globs.some((glob) => (0,text_glob/* globMatches */.m)(glob, path))) ?? []));
    const sets = [...fitting]
        .filter(({ owners, unreachable }) => owners.length > 0 || unreachable)
        .map(({ owners }) => [...new Set(owners)].sort());
    return [...new Map(sets.map((owners) => [owners.join(), owners])).values()];
}

// EXTERNAL MODULE: ./src/approval/release/jira-keys.ts
var jira_keys = __webpack_require__(6950);
// EXTERNAL MODULE: ./src/approval/release/strategy.ts
var release_strategy = __webpack_require__(4616);
// EXTERNAL MODULE: ./src/github/approval/pulls.ts
var approval_pulls = __webpack_require__(7151);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/approval/release-groups.ts
var release_groups = __webpack_require__(4763);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/files.ts
var files = __webpack_require__(5772);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
;// CONCATENATED MODULE: ./src/actions/approval/request/release.ts


















/** Each hundred commits take one API request. */
const MAX_COMMITS = 5000;
function releaseUsesOf({ inputs }, { config, workflow: { pipeline } }, terms) {
    const groups = terms.stages.flatMap((stage) => stage.groups);
    const [authors, owners] = [groups.some(({ barsAuthors }) => barsAuthors), groups.some(needsOwners)];
    const bump = config.semver?.strategy === 'auto' && terms.version === undefined;
    const pulls = authors || bump || !!pipeline?.track_prs || (pipeline?.release_strategy?.type ?? 'tag') !== 'tag';
    const named = pipeline?.compare_from_tag ?? inputs.text('previous_tag') ?? inputs.text('jira_base_url');
    return {
        any: pulls || owners || !!pipeline?.track_commits || named !== undefined,
        pulls,
        authors,
        owners,
        bump,
    };
}
async function readRelease(step, query) {
    const { github, run } = step;
    const { terms, uses } = query;
    const base = await baseOf(step, query);
    // A first release is the whole history, which is worth reading only to bar its authors.
    const range = base
        ? await (0,approval_history/* commitsBetween */.$q)(github, run.repo, base.ref, terms.sha, MAX_COMMITS)
        : await (0,approval_history/* commitsUpTo */.zh)(github, run.repo, terms.sha, uses.authors ? MAX_COMMITS : 100);
    if (range.commits.length < range.total && (uses.authors || (uses.bump && base))) {
        throw new failure/* Failure */.H('limit_exceeded', `The release has ${range.total} commits, and its policy needs all of them read, which Docket does up to ${MAX_COMMITS}. Set "previous_tag" to a later tag.`);
    }
    const pulls = await pullsOf(step, query, range).catch((error) => {
        if (uses.pulls || !(0,errors/* hasStatus */.Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        step.log.warning(`${error.message} Jira keys are taken from commits alone.`);
        return [];
    });
    const pendingLabel = terms.pipeline?.strategy?.pendingLabel;
    const pending = pendingLabel ? await (0,approval_pulls/* mergedWithLabel */.JQ)(github, run.repo, pendingLabel) : [];
    const release = {
        since: base?.name,
        commits: range.commits,
        total: range.total,
        pulls,
        leftOut: pending.filter(({ number }) => !pulls.some((pull) => pull.number === number)).length,
        tickets: await (0,jira/* ticketsIn */.F8)(step, query.jiraUrl, (0,jira_keys/* textsOf */.C)({ commits: range.commits, pulls }, terms.branch)),
    };
    return {
        release,
        owners: uses.owners ? await ownersIn(step, range, terms.sha) : [],
        authors: uses.authors ? await authorsIn(step, release, terms.sha) : undefined,
    };
}
/** A pull request's own author is among them, and so is that of the commit if the release compares as empty. */
async function authorsIn({ github, run }, release, sha) {
    const commits = release.commits.length > 0
        ? release.commits
        : (await (0,approval_history/* commitsUpTo */.zh)(github, run.repo, sha, 1)).commits.slice(0, 1);
    return [...new Set(authorsOf({ ...release, commits }).concat(run.payload.pull_request?.user?.id ?? []))];
}
/** What the release is compared with. */
async function baseOf(step, { chosen, terms, tags, releaseGroup }) {
    const { github, run, inputs } = step;
    const given = inputs.text('previous_tag');
    if (given !== undefined) {
        const [ref] = (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(run.repo, [given]), 'find previous_tag')).values();
        if (ref === undefined)
            throw (0,actions_inputs/* badInput */.AN)('previous_tag', `names ${given}, which the repository does not have.`);
        return { name: given, ref };
    }
    const branch = releaseGroup?.sha
        ? (terms.pipeline?.strategy?.baseBranch ??
            (await (0,lookup/* askFor */.dq)(github, (0,refs/* defaultBranchLookup */.WG)(run.repo), 'find the default branch')))
        : run.payload.pull_request?.base.ref;
    // Once a pull request is merged, its base branch holds its commits. The event has the base as it was before.
    const { merged, base } = run.payload.pull_request ?? {};
    if (branch !== undefined)
        return { name: branch, ref: (merged && branch === base?.ref && base.sha) || branch };
    const pattern = chosen.workflow.pipeline?.compare_from_tag;
    const named = async (pattern) => (0,lookup/* askFor */.dq)(github, (0,repo_parts/* inRepo */.u)(run.repo, (0,refs/* seriesPart */.VG)(github, run.repo, pattern.split(/[*?]/, 1).join(''))), 'read the tags');
    const others = pattern === undefined ? [] : await named(pattern);
    const series = pattern === undefined ? (0,approval_tags/* seriesOf */.Lf)((0,approval_tags/* stemOf */.Vc)(terms.tag), tags) : (0,approval_tags/* seriesLike */.Zj)(pattern, others);
    // A request with no version could be compared with the tag on its own commit, and would then have no changes or authors.
    const unversioned = terms.version === undefined && !(0,approval_version/* makesTag */.CS)(terms);
    const earlier = series.filter(({ sha }) => !unversioned || sha !== terms.sha);
    const before = others.find(({ name }) => name === pattern) ??
        (0,approval_tags/* tagBefore */.eO)(earlier, terms.version && (0,approval_tags/* bareVersion */.D)(terms.tag, terms.version));
    return before && { name: before.name, ref: before.sha };
}
async function pullsOf({ github, run, inputs }, { terms, uses, releaseGroup }, { commits }) {
    const type = terms.pipeline?.strategy?.type;
    if (type === 'label')
        return releaseGroup ? (0,approval_pulls/* mergedWithLabel */.JQ)(github, run.repo, releaseGroup.name) : [];
    if (type === 'milestone')
        return releaseGroup?.milestone ? (0,approval_pulls/* mergedInMilestone */.Wo)(github, run.repo, releaseGroup.milestone) : [];
    if (commits.length === 0 || !(uses.pulls || inputs.text('jira_base_url')))
        return [];
    const since = commits.reduce((first, { at }) => (at < first ? at : first), commits[0]?.at ?? '');
    const shas = new Set(commits.map(({ sha }) => sha));
    return (await (0,approval_pulls/* mergedSince */.RG)(github, run.repo, since))
        .filter(({ sha }) => sha && shas.has(sha))
        .sort((a, b) => b.number - a.number);
}
/** By the default branch's CODEOWNERS, so that a release cannot choose its own owners. */
async function ownersIn({ github, run }, { mergeBase }, sha) {
    const file = await (0,lookup/* askFor */.dq)(github, (0,files/* fileLookup */.n$)(github, run.repo, CODEOWNERS_PATHS), 'read CODEOWNERS');
    if (!file)
        throw new failure/* Failure */.H('missing_config', 'A policy names "codeowners", and the default branch has no CODEOWNERS file. Add .github/CODEOWNERS.');
    return ownersOf(file.text, await (0,approval_history/* changedPaths */.vl)(github, run.repo, mergeBase, sha));
}
/** For the outputs of a re-run, whose request stands whether or not its release can still be read. */
async function rereadRelease(step, chosen, terms) {
    const { github, run } = step;
    const uses = { ...releaseUsesOf(step, chosen, terms), owners: false };
    if (!uses.any)
        return undefined;
    try {
        const all = await (0,lookup/* askFor */.dq)(github, (0,repo_parts/* inRepo */.u)(run.repo, (0,refs/* seriesPart */.VG)(github, run.repo, (0,approval_tags/* stemOf */.Vc)(terms.tag))), 'read the tags');
        const tags = all.filter(({ sha }) => terms.version !== undefined || sha !== terms.sha);
        return (await readRelease(step, { chosen, terms, uses, tags, releaseGroup: await releaseGroupOf(step, terms) })).release;
    }
    catch (error) {
        if (!(error instanceof failure/* Failure */.H))
            throw error;
        step.log.warning(`${error.message} The release's outputs are empty.`);
        return undefined;
    }
}
/** The branch, label or milestone that gathers the release, if its strategy has one. */
async function releaseGroupOf({ github, run, log }, terms) {
    const { strategy } = terms.pipeline ?? {};
    if (!strategy || strategy.type === 'tag')
        return undefined;
    const names = terms.version === undefined ? [] : (0,release_strategy/* namesFor */.G)(terms, strategy, terms.version);
    const releaseGroup = names.length > 0 ? await (0,release_groups/* findReleaseGroup */.wy)(github, run.repo, strategy.type, names) : undefined;
    if (!releaseGroup)
        log.warning(`The release's ${strategy.type} ${names[0] ? `${names[0]} does not exist` : 'cannot be found without "version"'}.`);
    return releaseGroup;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/actions/approval/request/look-up.ts












async function lookUp(step, chosen, terms, uses, issueIndex, askers) {
    const { github, run, inputs } = step;
    const given = inputs.text('sha');
    const requesters = requesterLists(chosen, run.repo.owner).flat();
    const names = [...terms.stages.flatMap(approval_roster/* participantsOf */.GT), ...requesters];
    const firstVoted = terms.stages.filter(({ groups }) => groups.length > 0).slice(0, 1);
    const assignees = chosen.workflow.issue?.assignees_from_policy ? firstVoted.flatMap(approval_roster/* approversOf */.U9) : [];
    const { commits, tags, template, ...people } = await (0,lookup/* ask */.kA)(github, {
        ...peopleLookups(step, names, askers, assignees, requesters),
        unlisted: issueIndex.unlisted(),
        commits: (0,refs/* commitsLookup */.rK)(run.repo, given === undefined || given === terms.sha ? [] : [given]),
        tags: tagsLookup(step, terms, uses),
        template: templateLookup(step, chosen),
    }, { to: 'prepare the request' });
    const sha = given === terms.sha ? given : commits.get(given ?? '');
    if (given !== undefined && sha === undefined)
        throw new failure/* Failure */.H('unknown_commit', `The input "sha" is ${given}, and the repository has no such commit. Push it first.`);
    return { people, sha, tags, template, releaseGroup: await releaseGroupOf(step, terms) };
}
function tagsLookup({ github, run }, terms, uses) {
    if (uses.any || ((0,approval_version/* makesTag */.CS)(terms) && terms.version === undefined))
        return (0,repo_parts/* inRepo */.u)(run.repo, (0,refs/* seriesPart */.VG)(github, run.repo, (0,approval_tags/* stemOf */.Vc)(terms.tag)));
    return (0,approval_version/* makesTag */.CS)(terms) && terms.version
        ? (0,repo_parts/* inRepo */.u)(run.repo, (0,refs/* tagPart */.wg)((0,approval_tags/* tagFor */.gY)(terms.tag, terms.version)))
        : (0,lookup/* known */.eO)([]);
}
/** `issue.body_file` is relative to `.github/`. A policy from `config_repo` looks there first. */
function templateLookup(step, { workflow: { issue }, source }) {
    if (issue?.body_file === undefined)
        return (0,lookup/* known */.eO)(issue?.body ? { name: 'issue.body', text: issue.body } : undefined);
    const given = issue.body_file.replaceAll('\\', '/');
    const paths = [external_node_path_.posix.join('.github', given), external_node_path_.posix.normalize(given)].filter((path) => !/^(\.\.)?\//.test(path));
    const own = (0,actions_config/* ownFileLookup */.ZB)(step, paths);
    const shared = source === 'config-repo' ? step.inputs.repo('config_repo') : undefined;
    return {
        ...own,
        async read(...answer) {
            const file = (shared && (await (0,actions_config/* sharedFile */.QY)(step, shared, paths))) ?? (await own.read(...answer));
            if (!file)
                throw new failure/* Failure */.H('missing_config', `issue.body_file names .github/${given}, which is not on the default branch. Add it there.`);
            return { name: file.path, text: file.text };
        },
    };
}

// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/actions/approval/effects/deployment.ts
var deployment = __webpack_require__(4523);
;// CONCATENATED MODULE: ./src/actions/approval/request/terms.ts








/** The terms as far as the step and the policy file give them, before GitHub is asked anything. */
function firstTerms(step, asked, { config, name, workflow, source }) {
    const { inputs, run, log } = step;
    const { fingerprint, requester, version, environment, vars, form } = asked;
    const pull = run.payload.pull_request;
    const unreached = workflow.pipeline?.stages[stagesOf(workflow).length];
    if (unreached)
        log.warning(`The stage "${unreached.name}" follows one with is_final, so the pipeline ends before it.`);
    const rules = rulesOf(config, name, workflow, run.repo.owner);
    return {
        ...rules,
        fingerprint,
        requester,
        version,
        environment,
        vars,
        form,
        source,
        ids: {},
        job: (0,approval_caller/* jobOf */.Zw)(step),
        policyFile: source === 'inputs' && !inputs.text('config_path') ? '' : (0,approval_caller/* policyFileOf */.Ip)(step),
        policyRepo: (0,approval_caller/* policyRepoOf */.yP)(step) ?? '',
        key: inputs.text('key') ?? '',
        workflowFile: run.workflowFile,
        ambiguous: asked.ambiguous,
        onBehalfOf: asked.onBehalfOf.length > 0 ? asked.onBehalfOf : undefined,
        repoUrl: `${run.serverUrl}/${(0,graphql/* fullName */.fq)(run.repo)}`,
        sha: pull?.head.sha ?? run.sha,
        branch: pull?.head.ref ?? run.branch,
        pull: pull && {
            number: pull.number,
            lane: (0,block/* digest */.br)(`${run.job.slice(run.id.length)} ${inputs.text('key') ?? ''}`).slice(0, 12),
        },
        oneStep: inputs.flag('wait') ? { timeout: inputs.duration('timeout') ?? rules.timeout } : undefined,
        holdsRun: inputs.flag('track_pending_run') || undefined,
        deployment: {
            create: inputs.flag('create_deployment'),
            environment: inputs.text('deployment_environment'),
            url: (0,deployment/* environmentUrlOf */.k0)(step),
        },
    };
}
/** Each `confirm` is filled in once, so that the phrase which is shown is the phrase which counts. */
const withPhrases = (terms, version) => ({
    ...terms,
    stages: terms.stages.map((each, stage) => {
        if (each.confirm === undefined)
            return each;
        const confirm = (0,markdown/* oneLine */.TN)((0,fields/* renderText */.S5)({ name: 'confirm', text: each.confirm }, { terms, stage, version }));
        if (confirm === '' || confirm.length > 200)
            throw new failure/* Failure */.H('invalid_template', `"confirm" must come to a phrase of 1 to 200 characters, and "${each.confirm}" does not. Give the inputs that it names.`);
        return { ...each, confirm };
    }),
});

;// CONCATENATED MODULE: ./src/actions/approval/request/prepare.ts


























/** The labels of every request, by which a workflow can tell one from other issues. */
const usualLabels = ({ config }) => config.defaults?.issue_labels ?? ['approval-required'];
/** Reads all that the request needs and refuses what is wrong with it. It writes nothing. */
async function prepare(step, asked, chosen, issueIndex, trust) {
    const { config, workflow } = chosen;
    const jiraUrl = await (0,jira/* jiraSiteOf */.Jv)(step);
    let terms = firstTerms(step, asked, chosen);
    (0,approval_version/* checkVersion */.ps)(terms, config);
    const uses = releaseUsesOf(step, chosen, terms);
    const askers = (0,inputs/* askersOf */.J5)(asked);
    const { sha, tags, template, releaseGroup, ...found } = await lookUp(step, chosen, terms, uses, issueIndex, askers);
    let { people } = found;
    // With the `branch` strategy, the commit is the release branch's head, wherever the workflow was started.
    const head = releaseGroup?.sha ?? terms.sha;
    terms = {
        ...terms,
        sha: sha ?? head,
        branch: releaseGroup?.sha ? releaseGroup.name : terms.branch,
        ids: people.ids,
    };
    const onBranch = terms.sha === head || (await (0,approval_history/* isAncestor */.QX)(step.github, step.run.repo, terms.sha, head));
    admit(step, chosen, terms, people, onBranch, askers);
    if (!onBranch)
        terms = { ...terms, branch: '' };
    const taken = (0,approval_version/* makesTag */.CS)(terms) && tags.find(({ name }) => terms.version && name === (0,approval_tags/* tagFor */.gY)(terms.tag, terms.version));
    if (taken && taken.sha !== terms.sha)
        throw (0,approval_version/* tagConflict */.TD)(taken, terms.sha);
    const { release, owners = [], authors, } = uses.any ? await readRelease(step, { chosen, terms, uses, tags, releaseGroup, jiraUrl }) : {};
    if (uses.owners) {
        const sets = owners.map((set) => qualified(set, step.run.repo.owner));
        const more = await (0,lookup/* ask */.kA)(step.github, peopleLookups(step, sets.flat(), [], []), {
            to: 'look up the code owners',
        });
        people = {
            ...people,
            ids: { ...people.ids, ...more.ids },
            teams: new Map([...people.teams, ...more.teams]),
        };
        const stages = terms.stages.map((stage) => ({
            ...stage,
            groups: stage.groups.map((group) => withOwners(group, sets)),
        }));
        terms = { ...terms, stages, ids: people.ids };
    }
    if (release) {
        const jiraKeys = release.tickets.map(({ key }) => key);
        const tag = uses.bump ? { ...terms.tag, bump: bumpOf(release, config) } : terms.tag;
        terms = {
            ...terms,
            tag,
            authors,
            ...(jiraKeys.length > 0 && { jiraKeys }),
        };
    }
    const tag = (0,approval_version/* makesTag */.CS)(terms)
        ? terms.version
            ? (0,approval_tags/* tagFor */.gY)(terms.tag, terms.version)
            : (0,approval_tags/* nextTag */.Eh)(terms.tag, tags)
        : undefined;
    const version = (0,approval_terms/* versionOf */.E4)(terms, tag);
    terms = withPhrases(terms, version);
    const barred = [
        ...new Map([...asked.barred, ...asked.onBehalfOf].map((person) => [person.id, person])).values(),
    ].sort((a, b) => a.id - b.id);
    checkPeople(step, terms, people, barred);
    await checkHandOffs(step, terms, tag);
    const state = { ...(0,approval_state/* newState */.om)(terms), barred };
    const at = (0,text_time/* isoTime */.Ly)(step.clock.now());
    const progress = firstProgress(state, trust, at);
    const { pipeline, issue, description } = workflow;
    const draft = draftOf({
        progress,
        description,
        template,
        release,
        jiraUrl,
        plan: asked.plan,
        templateContext: { terms, tag, version, at },
        title: step.inputs.text('title') ??
            (issue?.title === undefined ? undefined : { name: 'issue.title', text: issue.title }),
        shown: {
            pulls: pipeline?.track_prs ?? (pipeline?.release_strategy?.type ?? 'tag') !== 'tag',
            commits: pipeline?.track_commits ??
                (pipeline?.compare_from_tag ?? step.inputs.text('previous_tag')) !== undefined,
            tickets: step.inputs.flag('include_jira_issues') ?? true,
        },
    });
    return {
        state,
        progress,
        version,
        release,
        ...draft,
        labels: [
            ...new Set([
                ...usualLabels(chosen),
                ...(issue?.labels ?? []),
                ...step.inputs.list('labels'),
                (0,sync_issue/* labelFor */.gt)('pending'),
            ]),
        ],
        assignees: people.assignable
            .filter((login) => terms.selfApproval || people.ids[login] !== terms.requester.id)
            .slice(0, MAX_ASSIGNEES),
    };
}
function checkPeople({ log }, terms, people, barred) {
    if ((0,thread/* isBot */.w2)(terms.requester) && !terms.selfApproval && barred.every(thread/* isBot */.w2))
        log.warning(`${terms.requester.login} made this request, and Docket cannot tell for whom, so that person could approve it. Name them in the input "requester".`);
    const participants = terms.stages.flatMap(approval_roster/* participantsOf */.GT);
    for (const team of (0,approval_roster/* teamsIn */.ON)(participants).filter((team) => !people.teams.has(team)))
        log.warning(`${(0,teams/* unreadableTeam */.B)(team).message} The step that counts votes will need that.`);
    const unknown = loginsIn(participants).filter((login) => people.ids[login] === undefined);
    if (unknown.length > 0)
        log.warning(`The policy names ${(0,markdown/* series */.Ul)(unknown)}, and GitHub knows no such user. A team is written team:slug.`);
    const stuck = terms.stages.find((stage) => !(0,approval_policy/* canBeMet */.M)(terms, stage, people, barred));
    if (stuck)
        throw new failure/* Failure */.H('unmeetable_policy', unmeetableText(terms, stuck, people, barred));
}
async function checkHandOffs(step, terms, tag) {
    for (const [stage, { promotions, dispatches }] of terms.stages.entries()) {
        for (const batch of (0,promote/* batchesOf */.cS)(promotions))
            await (0,promote/* editOf */._0)(step, batch, { terms, stage, tag });
        const tagged = terms.stages.slice(0, stage + 1).some(({ tags }) => tags);
        for (const { workflow, event, ref, repo, inputs } of dispatches) {
            const pinned = /\{\{[^}]*(\btag\b|\.Tag\b)/.test(ref ?? '') || (workflow && !ref && !repo && tagged);
            if (!pinned && !Object.values(inputs).some((text) => /\{\{[^}]*(\bsha\b|\.CommitSHA\b)/.test(text)))
                step.log.warning(`${workflow ?? event ?? ''} will start on a branch, which may have moved past the approved commit. Pass it "{{sha}}" in dispatch.inputs.`);
        }
    }
}

// EXTERNAL MODULE: ./src/actions/approval/drive.ts
var drive = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/actions/approval/end-request.ts
var end_request = __webpack_require__(602);
// EXTERNAL MODULE: ./src/actions/approval/wait.ts
var approval_wait = __webpack_require__(9334);
// EXTERNAL MODULE: ./src/approval/sub-issue.ts
var sub_issue = __webpack_require__(6439);
;// CONCATENATED MODULE: ./src/github/approval/sub-issues.ts



/** Makes issues the children of another. A server that has no sub-issues leaves them linked by their text alone. */
async function attachSubIssues(github, repo, parent, children) {
    const fields = children
        .map((number) => `n${number}: issue(number: ${number}) { fullDatabaseId }`)
        .join(' ');
    const read = (node) => Object.values(node).map(({ fullDatabaseId }) => Number(fullDatabaseId));
    const call = { to: `add a sub-issue to #${parent}`, needs: 'issues: write', idempotent: true };
    for (const id of await (0,lookup/* askFor */.dq)(github, (0,repo_parts/* inRepo */.u)(repo, { fields, needs: 'issues: read', read }), 'read the sub-issues')) {
        try {
            await github.rest('POST /repos/{owner}/{repo}/issues/{parent}/sub_issues', { ...repo, parent, sub_issue_id: id }, call);
        }
        catch (error) {
            if ((0,errors/* hasStatus */.Ro)(error, 404))
                return;
            // It has a parent already.
            if (!(0,errors/* hasStatus */.Ro)(error, 422))
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
;// CONCATENATED MODULE: ./src/actions/approval/request/sub-issues.ts








/** Makes the sub-issue of each stage that lacks one, and records them all. */
async function ensureSubIssues(session, issueIndex, settings, labels) {
    const { step, request: { state, thread, trust }, } = session;
    const { github, run } = step;
    const { terms } = state;
    const lacking = [...terms.stages.entries()].filter(([stage, { subIssue }]) => subIssue && state.subIssues[stage] === undefined);
    if (lacking.length === 0)
        return;
    const logins = [...new Set(lacking.flatMap(([, stage]) => (0,approval_roster/* approversOf */.U9)(stage).filter(approval_roster/* isLogin */.W5)))];
    const assignable = await (0,lookup/* askFor */.dq)(github, (0,users/* assignableLookup */.e3)(run.repo, logins), 'see who can be assigned');
    const searched = {
        summaries: [...issueIndex.summaries],
        highest: Math.max(issueIndex.highest, thread.number),
    };
    const made = {};
    for (const [stage, rules] of lacking) {
        const data = { parent: thread.number, stage };
        const creation = {
            ...(0,sub_issue/* subIssueText */.Ps)({ terms, issue: thread }, data, settings),
            format: sub_issue/* subIssueFormat */.dH,
            data,
            isSame: (other) => other.parent === data.parent && other.stage === stage,
            labels: [...labels, sub_issue/* SUB_ISSUE_LABEL */.WA, ...(settings?.labels ?? [])],
            assignees: (0,approval_roster/* approversOf */.U9)(rules)
                .filter((login) => assignable.includes(login))
                .slice(0, MAX_ASSIGNEES),
        };
        made[stage] = await (0,create/* createPlain */.N)({ step, trust, repository: thread.repository, searched }, creation);
    }
    await attachSubIssues(github, run.repo, thread.number, Object.values(made)).catch((0,issue_writer/* warnOfRefusal */.OC)(step));
    session.remember({ ...state, subIssues: { ...state.subIssues, ...made } });
    await session.save();
}

// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
;// CONCATENATED MODULE: ./src/actions/approval/request/supersede.ts












/** Among so many of the approved requests that changed last, one from a newer run is looked for. */
const RECENT_APPROVALS = 20;
/**
 * Ends the pending requests of older runs that this one replaces, and this one if a newer run has asked already or its
 * pull request has been closed since the run began. `newest` are the issues that a list may not show yet.
 */
async function supersede(own, newest) {
    const { step, request } = own;
    const { state, thread, trust } = request;
    const { terms } = state;
    if (!terms.supersedes && !terms.pull)
        return;
    const pull = step.run.payload.pull_request;
    const lookups = {
        closedAt: pull && !pull.closed_at ? (0,approval_pulls/* closedUnmergedLookup */.GY)(step.run.repo, pull.number) : (0,lookup/* known */.eO)(undefined),
        pending: (0,issue_lists/* filteredLookup */.Oq)(step.github, step.run.repo, { label: (0,sync_issue/* labelFor */.gt)('pending') }),
        approved: (0,issue_lists/* filteredLookup */.Oq)(step.github, step.run.repo, { label: (0,sync_issue/* labelFor */.gt)('approved') }, RECENT_APPROVALS),
    };
    const { closedAt, pending, approved } = await (0,lookup/* ask */.kA)(step.github, lookups, { to: 'list the other requests' });
    if (closedAt)
        own.remember((0,approval_state/* withOwnEnding */.M7)(state, 'pull-closed', closedAt));
    const fits = (other, { open, number }) => (0,approval_terms/* isPlaceholder */.wK)(other)
        ? other.workflow === terms.workflow
        : (0,identity/* replaces */.gx)(other, terms) ||
            (open && !approved.some((each) => each.number === number) && (0,identity/* replaces */.gx)(terms, other));
    const mayMatter = (theirs) => (0,identity/* replaces */.gx)(theirs.terms, terms) ||
        ((0,identity/* replaces */.gx)(terms, theirs.terms) &&
            (!(0,approval_state/* isOver */.PU)(theirs) || theirs.decisions.some(({ outcome }) => outcome === 'superseded')));
    const others = [...pending, ...approved, ...newest].filter(({ number }) => number !== thread.number);
    for (const number of await (0,find/* worthOpening */.lU)(step, (0,find/* candidates */.Xi)(others, trust, fits), trust, mayMatter)) {
        try {
            const other = await approval_session/* RequestSession */.e.open(step, number);
            if (!other || other.duplicateOf !== undefined || other.progress.phase === 'planned')
                continue;
            const { state: theirs, outcome } = other.progress;
            if ((0,identity/* replaces */.gx)(terms, theirs.terms) && (!(0,approval_state/* isOver */.PU)(theirs) || outcome === 'superseded'))
                await (0,end_request/* endRequest */.D)(other, 'successor', {
                    kind: 'supersede',
                    at: (0,snapshot/* openingOf */.E4)(request, 0).at,
                    note: String(thread.number),
                });
            if ((0,identity/* replaces */.gx)(theirs.terms, terms) && (outcome === 'pending' || outcome === 'approved'))
                own.remember((0,approval_state/* withOwnEnding */.M7)(own.request.state, 'supersede', (0,snapshot/* openingOf */.E4)(other.request, 0).at, String(number)));
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.H) ||
                !['state_unverified', 'team_unreadable', 'issue_locked'].includes(error.reason))
                throw error;
            step.log.warning(`#${number} could not be superseded. ${error.message}`);
        }
    }
}

// EXTERNAL MODULE: ./src/approval/config/choose.ts
var choose = __webpack_require__(8277);
;// CONCATENATED MODULE: ./src/actions/approval/request/workflow.ts







function chosenFor(step, asked, file) {
    if (step.inputs.text('approvers') !== undefined)
        return fromInputs(step, asked);
    if (step.inputs.text('min_approvals'))
        throw (0,actions_inputs/* badInput */.AN)('min_approvals', 'needs "approvers" beside it. A policy file sets its own.');
    if (!file) {
        const path = (0,actions_config/* configPath */.eQ)(step, approval_caller/* POLICY_FILE */.CX);
        throw new failure/* Failure */.H('missing_config', `${path} is not on the default branch. Add it there, or name the approvers in the input "approvers".`);
    }
    const config = readApprovals(file);
    const [name, workflow] = (0,choose/* chooseWorkflow */.P)(config, asked.workflow, asked);
    return { config, name, workflow, source: file.source };
}
/** The gate that needs no policy file. */
function fromInputs({ inputs }, { workflow: name = 'approval' }) {
    const approvers = inputs.list('approvers').map((text) => {
        const approver = readApprover(text);
        if (typeof approver !== 'string')
            throw (0,actions_inputs/* badInput */.AN)('approvers', approver.fault);
        return approver;
    });
    const workflow = {
        require: [{ approvers, min_approvals: inputs.integer('min_approvals') }],
        issue: { assignees_from_policy: true },
        on_approved: { close_issue: true },
        on_denied: { close_issue: true },
    };
    return { config: { version: 1, workflows: { [name]: workflow } }, name, workflow, source: 'inputs' };
}

;// CONCATENATED MODULE: ./src/actions/approval/request/proceed.ts



















/** All that follows once a request has its issue. A re-run goes through it again, and does what is left. */
async function proceed({ context, session, asked, prepared }, wait) {
    const { step } = context;
    const { terms } = session.request.state;
    // Of racing runs for one form, each but the first finds a request that is not its own.
    const own = (0,job/* isOwn */.NP)(terms.job, (0,approval_caller/* jobOf */.Zw)(step));
    const caller = (0,approval_caller/* callerOf */.$U)(session, terms.oneStep && own ? 'gate' : 'requester');
    if (step.dryRun)
        return (0,approval_result/* dryRunOf */.md)(session, caller);
    const chosen = chosenNow(context, { ...asked, workflow: terms.workflow });
    if (own)
        (0,request_own/* resume */.U)(session, [...asked.barred, ...asked.onBehalfOf], (0,text_time/* isoTime */.Ly)(step.clock.now()));
    const release = await wait.outlastOn(session, async (again) => {
        if (session.progress.outcome === 'pending') {
            const issueIndex = again
                ? await issue_index/* IssueIndex */.O.read(step.github, step.run.repo, Date.parse(session.request.thread.at))
                : context.issueIndex;
            await ensureSubIssues(session, issueIndex, chosen?.workflow.sub_issue_settings, chosen ? usualLabels(chosen) : []);
            if (terms.deployment.create)
                await openDeployment(session, again || !prepared || step.run.attempt > 1);
            await supersede(session, issueIndex.summaries);
        }
        return prepared ? prepared.release : chosen && (await rereadRelease(step, chosen, terms));
    });
    const result = await (caller.role === 'gate'
        ? waitForDecision(wait, session, caller)
        : startOff(session, caller));
    return {
        ...result,
        summary: (0,markdown/* paragraphs */.qN)(result.summary, asked.plan && (0,markdown/* contained */.k_)(asked.plan)),
        outputs: { ...result.outputs, ...releaseOutputs(release) },
    };
}
/** The workflow as the policy file has it now. A re-run can do without. */
function chosenNow({ step, file }, asked) {
    try {
        return chosenFor(step, asked, file);
    }
    catch (error) {
        if (error instanceof failure/* Failure */.H)
            return undefined;
        throw error;
    }
}
async function openDeployment(session, look) {
    const { state, thread } = session.request;
    if (state.deployments[0] !== undefined || state.decisions.length > 0)
        return;
    const id = await (0,deployment/* ensureDeployment */.y0)(session, 0, look);
    const status = {
        description: `#${thread.number} awaits approval.`,
        logUrl: thread.url,
        environmentUrl: state.terms.deployment.url,
    };
    if (id !== undefined)
        await (0,deployment/* deploymentsOf */.o)(session.step, state.terms, 0)?.setStatus(id, { state: 'pending', ...status }, look);
    await session.save();
}
async function startOff(session, caller) {
    await (0,drive/* drive */.r)(session, caller);
    return (0,approval_result/* resultOf */.Bg)(session, (0,approval_result/* answerFor */.u3)(session, caller));
}
async function waitForDecision(wait, session, caller) {
    const { clock, log } = session.step;
    log.info(`Waiting for a decision on ${session.request.thread.url}`);
    const end = await wait.until(session, async () => {
        await (0,drive/* drive */.r)(session, caller);
        return (0,approval_state/* isOver */.PU)(session.request.state);
    });
    if (end === 'timed_out' || end === 'job_cancelled')
        await (0,end_request/* endRequest */.D)(session, 'gate', {
            kind: end === 'timed_out' ? 'time-out' : 'abandon',
            at: (0,text_time/* isoTime */.Ly)(clock.now()),
            note: (0,approval_wait/* heldBecause */.AA)(session),
        }).catch((error) => {
            if (!(0,approval_wait/* willPass */.Ar)(error))
                throw error;
            log.warning(`#${session.request.thread.number} may stay open until a sweep ends it. ${error.message}`);
        });
    const answer = (0,approval_result/* answerFor */.u3)(session, caller);
    return end && !(0,approval_state/* isOver */.PU)(session.request.state)
        ? (0,approval_result/* resultOf */.Bg)(session, { status: 'timeout', reason: end, decided: answer.decided }, wait.textOf(end))
        : (0,approval_result/* resultOf */.Bg)(session, answer);
}
/** GitHub allows a job 1 MB of outputs, counted in UTF-16. */
const ROOM_FOR_NOTES = 150_000;
const releaseOutputs = (release) => release
    ? {
        commits_count: release.total,
        release_notes: releaseText(release, { pulls: release.pulls.length > 0, commits: true, tickets: true }, ROOM_FOR_NOTES),
        jira_issues: release.tickets.map(({ key }) => key).join(','),
        jira_issues_json: JSON.stringify(release.tickets),
    }
    : {};

;// CONCATENATED MODULE: ./src/actions/approval/request.ts


















const request = async (step) => {
    const waits = step.inputs.flag('wait') ?? false;
    const wait = new approval_wait/* Wait */.sn(step, waits);
    step.inputs.flag('fail_unless_approved');
    let firstLook;
    const opened = await wait.outlast(async (again) => {
        const asked = await (0,inputs/* readRequestInputs */.Vv)(step);
        const context = await loadContext(step);
        firstLook ??= step.clock.now();
        const ofForm = await fromForm(context, asked);
        if (ofForm)
            return ofForm;
        const session = again ? await openedSince(context, firstLook) : undefined;
        return session ? { context, session, asked } : fromRun(context, asked);
    });
    return (0,approval_result/* failUnlessApproved */.yI)(step, 'status' in opened ? opened : await proceed(opened, wait), waits);
};
/** The request that this very process opened since that time, though it did not hear that it had. */
async function openedSince({ step, trust, issueIndex }, time) {
    await issueIndex.reachBack(time - text_time/* MINUTE */.pY);
    const session = await (0,request_own/* findNewest */.Ok)(step, trust, issueIndex, ({ job }) => job.process === step.run.process);
    if (session)
        await (0,notify/* notify */.m)(step, session.request, 'requested');
    return session;
}
async function fromRun(context, given) {
    const { step, trust, issueIndex } = context;
    let asked = given;
    // A re-run looks before it reads the policy, since a later change of that concerns only new requests.
    if (step.run.attempt > 1) {
        await issueIndex.reachBack(step.clock.now() - run/* RERUN_SPAN */.C);
        const self = { fingerprint: asked.fingerprint, job: (0,approval_caller/* jobOf */.Zw)(step) };
        const earlier = await (0,request_own/* findNewest */.Ok)(step, trust, issueIndex, (terms) => (0,identity/* looksSame */.H3)(terms, self));
        const claim = earlier && (0,request_own/* claimToRequest */.FH)(earlier, issueIndex);
        if (earlier && claim === 'own')
            return { context, session: earlier, asked };
        if (claim === 'ambiguous')
            asked = { ...asked, ambiguous: true };
    }
    const prepared = await prepare(step, asked, chosenFor(step, asked, context.file), issueIndex, trust);
    return step.dryRun
        ? dryRunOfNew(step, prepared)
        : { context, session: await open_open(context, prepared), asked, prepared };
}
/** Nothing, unless the event is an issue's and a workflow takes a form. */
async function fromForm(context, given) {
    const { step, trust, issueIndex, file } = context;
    const number = step.run.event === 'issues' ? step.run.payload.issue?.number : undefined;
    const config = number !== undefined && file ? readApprovals(file) : undefined;
    const takesForm = Object.entries(config?.workflows ?? {}).some(([name, { form }]) => form && (given.workflow ?? name) === name);
    if (number === undefined || !config || !takesForm)
        return undefined;
    const form = await (await Promise.all(/* import() */[__webpack_require__.e(215), __webpack_require__.e(964)]).then(__webpack_require__.bind(__webpack_require__, 3964))).FormIssue.read(step, trust, number);
    if (!form)
        return (0,actions_step/* skipped */.h)('other_event', `#${number} was not written from a form.`);
    await issueIndex.catchUp();
    if (form.linked === undefined)
        await issueIndex.reachBack(Date.parse(form.thread.at));
    let session = form.linked === undefined
        ? await (0,request_own/* findNewest */.Ok)(step, trust, issueIndex, ({ fingerprint }) => fingerprint === form.fingerprint)
        : await approval_session/* RequestSession */.e.open(step, form.linked);
    const terms = session?.request.state.terms;
    if (session && terms && (!(0,job/* isOwn */.NP)(terms.job, (0,approval_caller/* jobOf */.Zw)(step)) || (0,identity/* mismatch */.J4)(terms, { workflow: given.workflow }))) {
        await form.link(session.request.thread.number);
        return (0,approval_result/* resultOf */.Bg)(session, { status: 'skipped', reason: 'duplicate_request', decided: [] }, `#${number} has its request already.`);
    }
    let prepared;
    if (!session) {
        try {
            const asked = await form.asks(config, given);
            if ('status' in asked)
                return asked;
            prepared = await prepare(step, asked, chosenFor(step, asked, file), issueIndex, trust);
        }
        catch (error) {
            if (error instanceof failure/* Failure */.H && !(0,approval_wait/* willPass */.Ar)(error))
                await form.refuse(error);
            throw error;
        }
        if (step.dryRun)
            return dryRunOfNew(step, prepared);
        session = await open_open(context, prepared);
    }
    await form.link(session.request.thread.number);
    return { context, session, asked: given, prepared };
}


/***/ }),

/***/ 5641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J5: () => (/* binding */ askersOf),
  xT: () => (/* binding */ isShortLine),
  Vv: () => (/* binding */ readRequestInputs)
});

// EXTERNAL MODULE: ./src/approval/vars.ts
var approval_vars = __webpack_require__(1325);
// EXTERNAL MODULE: ./src/github/approval/users.ts
var users = __webpack_require__(6035);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/file.ts
var file = __webpack_require__(2069);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
// EXTERNAL MODULE: ./src/actions/workspace.ts
var workspace = __webpack_require__(4554);
// EXTERNAL MODULE: ./src/github/approval/history.ts
var approval_history = __webpack_require__(6019);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/actions/approval/request/on-behalf.ts





/** The people behind a run: the one that `requester` names, and for a bot's run the author of what it pushed. */
async function peopleBehind(step) {
    const people = [
        await namedRequester(step),
        (0,thread/* isBot */.w2)({ login: step.run.actor }) ? await authorOf(step) : undefined,
    ];
    return [
        ...new Map(people.flatMap((person) => (person && !(0,thread/* isBot */.w2)(person) ? [[person.id, person]] : []))).values(),
    ].filter(({ login }) => !(0,thread/* sameLogin */.Up)(login, step.run.actor));
}
async function namedRequester({ inputs, github }) {
    const login = inputs.text('requester')?.replace(/^@/, '');
    if (login === undefined)
        return undefined;
    if (!/^[\w-]{1,100}(\[bot\])?$/.test(login))
        throw (0,actions_inputs/* badInput */.AN)('requester', `must be one login, not "${login}".`);
    return (0,users/* readAccount */.GM)(github, login).catch((error) => {
        throw (0,errors/* hasStatus */.Ro)(error, 404)
            ? (0,actions_inputs/* badInput */.AN)('requester', `is "${login}", and GitHub knows no such user.`)
            : error;
    });
}
/** Nothing, if the event has no author or the token cannot see the commit. */
async function authorOf({ github, run }) {
    const { pull_request: pull, head_commit: pushed, merge_group: queued, workflow_run: earlier } = run.payload;
    if (pull)
        return pull.user ? { login: pull.user.login, id: pull.user.id } : undefined;
    const sha = run.event === 'push' ? run.sha : (queued ?? earlier)?.head_sha;
    try {
        if (pushed?.author?.username)
            return await (0,users/* readAccount */.GM)(github, pushed.author.username);
        return sha === undefined
            ? undefined
            : ((await (0,approval_history/* commitsUpTo */.zh)(github, run.repo, sha, 1)).commits[0]?.author ?? undefined);
    }
    catch (error) {
        if ((0,errors/* hasStatus */.Ro)(error, 403, 404))
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/actions/approval/request/inputs.ts








/** All who must be among `requesters`. A bot that only re-runs the job need not be. */
const askersOf = ({ requester, barred }) => [
    requester,
    ...barred.filter((person) => !(0,thread/* isBot */.w2)(person)),
];
/** A request is a re-run's own only if all of these are the same. */
const IDENTIFYING = [
    ...['workflow', 'version', 'environment', 'sha', 'title', 'labels', 'vars', 'key'],
    ...[
        'approvers',
        'min_approvals',
        'wait',
        'config_path',
        'config_repo',
        'deployment_environment',
    ],
];
const MAX_PLAN_BYTES = 50 * file/* MAX_FILE_BYTES */.gZ;
async function readRequestInputs(step) {
    const { inputs, run, github } = step;
    const plan = planOf(step);
    const vars = inputs.text('vars');
    const labels = inputs.list('labels');
    const long = labels.find(({ length }) => length > 50);
    if (long)
        throw (0,actions_inputs/* badInput */.AN)('labels', `has "${long}", and a label holds 50 characters at most.`);
    return {
        fingerprint: (0,block/* digest */.br)(JSON.stringify([run.job, plan, ...IDENTIFYING.map((name) => inputs.text(name))])),
        workflow: inputs.text('workflow'),
        version: shortText(step, 'version'),
        environment: shortText(step, 'environment'),
        vars: vars === undefined ? {} : (0,approval_vars.readVars)(vars),
        plan,
        onBehalfOf: await peopleBehind(step),
        requester: run.actorId ? { login: run.actor, id: run.actorId } : await (0,users/* readAccount */.GM)(github, run.actor),
        barred: (0,thread/* sameLogin */.Up)(run.triggeringActor, run.actor) ? [] : [await (0,users/* readAccount */.GM)(github, run.triggeringActor)],
    };
}
function shortText({ inputs }, name) {
    const text = inputs.text(name);
    if (text !== undefined && !isShortLine(text))
        throw (0,actions_inputs/* badInput */.AN)(name, 'must be one line of at most 200 characters.');
    return text;
}
const isShortLine = (text) => text.length <= 200 && !/\p{Cc}/u.test(text);
function planOf(step) {
    const [body, path] = [step.inputs.text('body'), step.inputs.text('body_file')];
    if (path === undefined)
        return body;
    if (body !== undefined)
        throw (0,actions_inputs/* badInput */.AN)('body_file', 'cannot be given beside "body". Keep one.');
    const file = (0,workspace/* workspaceFile */.EJ)(step, path, MAX_PLAN_BYTES);
    if (!file)
        throw (0,actions_inputs/* badInput */.AN)('body_file', `names ${path}, which is not in the workspace. Write or download it in an earlier step.`);
    return file.text.trim();
}


/***/ }),

/***/ 9334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ heldBecause),
/* harmony export */   Ar: () => (/* binding */ willPass),
/* harmony export */   sn: () => (/* binding */ Wait)
/* harmony export */ });
/* harmony import */ var _approval_text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5358);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3116);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4233);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7466);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6982);
/* harmony import */ var _watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5988);








const LONGEST_PAUSE = 5 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .MINUTE */ .pY;
/** Whether the same work may succeed later, with nothing changed by anyone. */
const willPass = (error) => error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .H && (error.reason === 'rate_limited' || error.reason === 'github_unavailable');
/** Empty unless a guard holds the request. */
const heldBecause = ({ progress: { holds } }) => holds.length > 0 ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)((0,_approval_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .holdText */ .pL)(holds)) : '';
/** A hosted job ends after six hours, and its token with it. An App's token lasts for one. Each has a margin. */
function tokenLifetime({ run }, viewer = 'github-actions[bot]') {
    const job = run.selfHosted ? 24 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .HOUR */ .dp - 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .MINUTE */ .pY : 6 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .HOUR */ .dp - 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .MINUTE */ .pY;
    if (viewer === 'github-actions[bot]')
        return job;
    return (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .isBot */ .w2)({ login: viewer }) ? 55 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .MINUTE */ .pY : run.selfHosted ? Infinity : job;
}
/** The time that a step has, from its first request to its last. A step that does not wait has none. */
class Wait {
    step;
    interval = 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .SECOND */ .Z2;
    given = 0;
    timeout;
    life;
    /** By GitHub's clock, so it is unset until GitHub has answered. */
    start;
    paused = 0;
    /** The inputs are read before anything is written, so that a slip in one of them leaves nothing behind. */
    constructor(step, waits) {
        this.step = step;
        if (waits) {
            this.interval = step.inputs.duration('poll_interval') ?? this.interval;
            this.given = step.inputs.duration('timeout');
        }
        if (this.interval <= 0)
            throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .badInput */ .AN)('poll_interval', 'must be above zero.');
        this.timeout = this.given ?? Infinity;
        this.life = tokenLifetime(step);
    }
    /**
     * Does the work again after each rate limit or outage, and throws the last once the time is up or the job is
     * cancelled. `again` tells the work that any part of an earlier try may have happened.
     */
    async outlast(work) {
        const { clock, log, cancelled } = this.step;
        for (let failing = 0;;) {
            try {
                const value = await work(failing > 0);
                this.noteStart();
                return value;
            }
            catch (error) {
                if (!willPass(error))
                    throw error;
                this.noteStart();
                const liftsAt = error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ ? error.liftsAt : undefined;
                const limited = liftsAt === undefined ? 0 : liftsAt - clock.now();
                if (cancelled() || this.left <= Math.max(limited, 0))
                    throw error;
                const backoff = Math.min(Math.max(failing / 4, this.interval), LONGEST_PAUSE);
                const pause = Math.ceil(Math.min(Math.max(limited, backoff), this.left));
                log.info(`${error.message.replace(/ Re-run the job[^.]*\./, '')} Docket goes on waiting.`);
                await clock.sleep(pause);
                if (cancelled())
                    throw error;
                failing += pause;
                this.paused += pause;
            }
        }
    }
    /** As `outlast`, for work on a request. Nothing that was planned before a pause is done after it. */
    outlastOn(session, work) {
        const { state, trust } = session.request;
        this.timeout = this.given ?? state.terms.timeout;
        this.life = tokenLifetime(this.step, trust.viewer);
        return this.outlast(async (again) => {
            if (again)
                await session.startOver();
            return work(again);
        });
    }
    /** Calls `isFinished` whenever the request may have changed, until it is true. An idle poll uses no quota. */
    async until(session, isFinished) {
        const { clock, log, cancelled } = this.step;
        const watch = new _watch_js__WEBPACK_IMPORTED_MODULE_6__/* .Watch */ .o(session);
        let held = '';
        const look = async () => {
            const finished = await isFinished();
            const holds = heldBecause(session);
            if (holds && holds !== held)
                log.info(`The request has its votes, and is held because ${holds}.`);
            held = holds;
            return finished;
        };
        const poll = async (again) => {
            const due = await watch.isDue();
            const late = this.left <= 0;
            if (again)
                await session.startOver();
            else if (due || late)
                await session.reload(true);
            else
                return undefined;
            return (await look()) ? 'finished' : late ? 'late' : undefined;
        };
        try {
            if (await this.outlastOn(session, look))
                return undefined;
            while (!cancelled()) {
                await clock.sleep(Math.max(Math.min(this.interval, this.left), 0));
                const found = cancelled() ? undefined : await this.outlast(poll);
                if (found === 'finished')
                    return undefined;
                if (found === 'late')
                    return this.timeout <= this.life ? 'timed_out' : 'token_expiring';
            }
        }
        catch (error) {
            if (!willPass(error) || !cancelled())
                throw error;
        }
        return 'job_cancelled';
    }
    textOf(end) {
        if (end === 'timed_out')
            return `Waited for ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(this.timeout)}.`;
        return end === 'job_cancelled'
            ? 'The job was cancelled.'
            : "The wait ended because the job's token is about to expire. Re-run the job to wait on.";
    }
    noteStart() {
        const { clock } = this.step;
        if (clock.isSet)
            this.start ??= clock.now() - this.paused;
    }
    get left() {
        const passed = this.start === undefined ? 0 : this.step.clock.now() - this.start;
        return Math.min(this.timeout, this.life) - Math.max(passed, this.paused);
    }
}


/***/ }),

/***/ 5988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ GRACE),
  o: () => (/* binding */ Watch)
});

// EXTERNAL MODULE: ./src/approval/claims.ts
var claims = __webpack_require__(774);
// EXTERNAL MODULE: ./src/approval/feedback.ts
var feedback = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/approval/format.ts + 1 modules
var format = __webpack_require__(3893);
// EXTERNAL MODULE: ./src/approval/needs.ts
var needs = __webpack_require__(2418);
// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
// EXTERNAL MODULE: ./src/approval/terms.ts
var terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/github/approval/checks.ts
var checks = __webpack_require__(8434);
// EXTERNAL MODULE: ./src/github/conditional.ts
var conditional = __webpack_require__(7059);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/github/approval/watch.ts


const watch_needs = 'issues: read';
/** Nothing, if the issue has been deleted, or moved to where the token cannot follow. */
const pollIssue = (github, repo, number) => (0,conditional/* getAgain */.j)(github, 'GET /repos/{owner}/{repo}/issues/{number}', { ...repo, number }, { to: `read #${number}`, needs: watch_needs }).then(({ data, headers }) => ({ ...data, etag: headers.etag }), (error) => {
    if ((0,errors/* hasStatus */.Ro)(error, 404, 410))
        return undefined;
    throw error;
});
/** The issues that changed last. */
async function pollChangedIssues(github, repo) {
    const query = { ...repo, state: 'all', sort: 'updated', direction: 'desc', per_page: 30 };
    const call = { to: 'list the issues that changed last', needs: watch_needs };
    return (await (0,conditional/* getAgain */.j)(github, 'GET /repos/{owner}/{repo}/issues', query, call)).data;
}

// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
;// CONCATENATED MODULE: ./src/actions/approval/watch.ts













/** An edit or a new member of a team changes no ETag, so the request is read this often anyway. */
const MAX_READ_INTERVAL = 15 * time/* MINUTE */.pY;
/** Neither of those can end a hold, and the read at its end sees them. */
const MAX_READ_INTERVAL_IF_HELD = 30 * time/* MINUTE */.pY;
/** How often to poll what a hold waits for, if no clock ends it. */
const HOLD_POLL_INTERVAL = 45 * time/* SECOND */.Z2;
/** A verdict that this step cannot carry out is read at so many polls, while another run has the chance to. */
const GRACE = 4;
/** Tells a waiting step when its request is worth reading again. Reading costs GraphQL points, and polling does not. */
class Watch {
    session;
    seen = new Map();
    readsOwed = 0;
    holdsPolledAt = -Infinity;
    lastReportAt = '';
    phase = { name: '', polls: 0 };
    constructor(session) {
        this.session = session;
    }
    /** One poll. */
    async isDue() {
        const { step, request, progress } = this.session;
        for (const number of [request.thread.number, request.state.subIssues[progress.stage] ?? []].flat())
            this.note(`#${number}`, (await this.poll(number))?.etag);
        const now = step.clock.now();
        const pollsHolds = progress.holds.some(({ until }) => until === undefined) &&
            now >= this.holdsPolledAt + HOLD_POLL_INTERVAL;
        if (pollsHolds) {
            await this.pollOtherRequests();
            if ((await this.hasLabelGone()) || (await this.haveChecksPassed()))
                this.readsOwed ||= 1;
            this.holdsPolledAt = now;
        }
        const name = `${progress.stage} ${progress.phase}`;
        this.phase = { name, polls: name === this.phase.name ? this.phase.polls + 1 : 1 };
        const owed = this.readsOwed > 0;
        if (owed)
            this.readsOwed--;
        return owed || (!!progress.verdict && this.phase.polls <= GRACE) || this.isDueByTime(now);
    }
    /** A read can lag behind the poll that announced a change, so a change is read twice. The first sight counts as one. */
    note(what, value) {
        if (!this.seen.has(what) || this.seen.get(what) !== value)
            this.readsOwed = 2;
        this.seen.set(what, value);
    }
    poll(number) {
        return pollIssue(this.session.step.github, this.session.step.run.repo, number);
    }
    isDueByTime(now) {
        const { request, progress, writer } = this.session;
        const { holds, deadline } = progress;
        const times = [
            request.now + (progress.phase === 'held' ? MAX_READ_INTERVAL_IF_HELD : MAX_READ_INTERVAL),
            ...(deadline === undefined ? [] : [Date.parse(deadline) + time/* SECOND */.Z2]),
            ...holds.flatMap(({ until }) => until ?? []),
        ];
        const due = (0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, (0,feedback/* reminders */.O)({ ...request, now }, progress).map(({ effect }) => effect));
        return ((due.length > 0 && !writer.forbidden) ||
            (progress.phase === 'claimed' && (0,claims/* hasLapsed */.WA)(progress.claim, now)) ||
            times.some((time) => request.now < time && time <= now));
    }
    async hasLabelGone() {
        for (const [label, number] of this.session.request.facts.labelled) {
            const issue = await this.poll(number);
            if (issue?.state !== 'open' || !issue.labels.some(({ name }) => (0,thread/* sameLogin */.Up)(name, label)))
                return true;
        }
        return false;
    }
    async haveChecksPassed() {
        const { step, request } = this.session;
        const { commits } = (0,needs/* needsOf */.h)(request);
        const passed = (results) => commits.every(({ sha, checks }) => checks.every((name) => results.get(sha)?.get(name) === 'green'));
        return (!passed(request.facts.checks) &&
            passed(await (0,lookup/* askFor */.dq)(step.github, (0,checks/* checksLookup */.c)(step.github, step.run.repo, commits), 'read the checks')));
    }
    /** A hold on another request ends when that one's state changes, or when a later deploy to the same place is reported. */
    async pollOtherRequests() {
        const { step, request, progress } = this.session;
        const awaited = progress.holds.flatMap(({ awaits }) => awaits ?? []);
        if (awaited.length === 0)
            return;
        for (const number of awaited)
            this.note(`state of #${number}`, (0,block/* blockLine */.yC)((await this.poll(number))?.body ?? ''));
        const target = (0,terms/* targetOf */.$r)(request.state.terms, progress.stage);
        const changed = await pollChangedIssues(step.github, step.run.repo);
        for (const at of changed.flatMap((issue) => this.reportTimesIn(issue, target)))
            if (at > this.lastReportAt)
                this.lastReportAt = at;
        this.note('last report', this.lastReportAt);
    }
    reportTimesIn({ user, body }, target) {
        // Anyone who can edit the body can put any block there, which is not worth failing a wait for.
        try {
            const text = { author: user, firstBody: body ?? '' };
            const state = (0,find/* firstStateIn */.fB)(text, format/* requestFormat */.P, this.session.request.trust);
            return (state?.reports.flatMap(({ stage, at }) => ((0,terms/* targetOf */.$r)(state.terms, stage) === target ? at : [])) ?? []);
        }
        catch {
            return [];
        }
    }
}


/***/ }),

/***/ 8277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ fitsTrigger),
/* harmony export */   P: () => (/* binding */ chooseWorkflow)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(613);



function fitsTrigger(workflow, { environment, vars }) {
    const facts = new Map(Object.entries({ ...vars, environment }));
    return Object.entries(workflow?.trigger ?? {}).every(([key, wanted]) => {
        const fact = facts.get(key);
        return (fact !== undefined &&
            typeof fact !== 'object' &&
            wanted.some((one) => one.toLowerCase() === String(fact).toLowerCase()));
    });
}
/** The workflow that is named, else the one whose `trigger` fits best, else the only one. */
function chooseWorkflow({ workflows }, name, { environment, vars }) {
    const all = Object.entries(workflows);
    const refuse = (why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('invalid_input', why);
    if (name !== undefined) {
        const named = all.find(([key]) => key === name);
        if (!named)
            throw refuse(`The policy file has no workflow "${name}". ${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .Z)(name, Object.keys(workflows))}`);
        return named;
    }
    const conditions = ([, { trigger = {} }]) => Object.entries(trigger);
    const fitting = all.filter(([, workflow]) => fitsTrigger(workflow, { environment, vars }));
    const most = Math.max(...fitting.map((entry) => conditions(entry).length));
    const best = fitting.filter((entry) => conditions(entry).length === most);
    // A misspelt environment must not fall through to a workflow that guards less.
    const guessing = most === 0 && all.length > 1;
    const [only] = all.length === 1 && environment === undefined ? all : best;
    if (only && best.length <= 1 && !guessing)
        return only;
    throw refuse(best.length > 1 && most > 0
        ? `The triggers of ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(best.map(([key]) => key))} all fit. Set the input "workflow" to one of them.`
        : `No workflow's trigger fits${environment ? ` the environment "${environment}"` : ''}. Set the input "workflow" to ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(Object.keys(workflows), 20, 'or')}.`);
}


/***/ }),

/***/ 1325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readVars: () => (/* binding */ readVars)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _text_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9816);




/** The vars are stored in the issue, whose size is limited. */
const MAX_LENGTH = 16_000;
/** The `vars` input. A number that would not print back as it was written, such as `1.10` or `007`, stays text. */
function readVars(text) {
    const refuse = (why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H('invalid_input', `The input "vars" ${why}`);
    const tooLong = refuse(`is over ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .grouped */ .zD)(MAX_LENGTH)} characters. Put long text in "body".`);
    if (text.length > MAX_LENGTH)
        throw tooLong;
    let shape;
    try {
        shape = (0,_text_yaml_js__WEBPACK_IMPORTED_MODULE_3__.readYaml)({ path: 'line', text }).value;
    }
    catch (error) {
        throw refuse(`has a fault on ${(0,_text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(error).replace(':', ' ')}`);
    }
    if (!(0,_text_yaml_js__WEBPACK_IMPORTED_MODULE_3__.isMapping)(shape))
        throw refuse('must be a map, such as "service: web" or {"service": "web"}.');
    if (JSON.stringify(shape).length > MAX_LENGTH)
        throw tooLong;
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { merge: true });
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, (_, node) => {
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            return;
        const kept = node.value === null || typeof node.value === 'boolean' || JSON.stringify(node.value) === node.source;
        if (!kept)
            node.value = node.source;
    });
    return document.toJS({ maxAliasCount: -1 });
}


/***/ }),

/***/ 6035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GM: () => (/* binding */ readAccount),
/* harmony export */   e3: () => (/* binding */ assignableLookup),
/* harmony export */   ld: () => (/* binding */ idsLookup)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4233);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);


/** The numeric id of each login that is a person's. */
const idsLookup = (logins) => ({
    fields: logins.map((login) => `user(login: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(login)}) { databaseId }`),
    tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .notFound */ .mX,
    read: (answers) => Object.fromEntries(logins.flatMap((login, at) => {
        const user = answers[at];
        return user ? [[login, user.databaseId]] : [];
    })),
});
/** Those of the logins that an issue can be assigned to. */
function assignableLookup(repo, logins) {
    const field = (login, at) => `a${at}: assignableUsers(query: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(login)}, first: 100) { nodes { login } }`;
    return {
        fields: logins.length > 0 ? [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(repo, logins.map(field).join(' '))] : [],
        read: ([answer]) => logins.filter((login, at) => answer[`a${at}`]?.nodes.some((user) => (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_1__/* .sameLogin */ .Up)(user.login, login))),
    };
}
/** A person or an App, which GraphQL cannot find by name. */
async function readAccount(github, login) {
    const { id } = await github.rest('GET /users/{login}', { login }, { to: `look up ${login}` });
    return { login, id };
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
