export const id = 489;
export const ids = [489,810];
export const modules = {

/***/ 2298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ isDryRun)
/* harmony export */ });
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3255);

/** Whether this is a dry run. If so, it logs the writes, and the caller leaves them out. A write given as text completes "Would …". */
function isDryRun({ dryRun, log }, writes) {
    for (const write of dryRun ? writes : [])
        log.info(`Would ${typeof write === 'string' ? write : (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEffect */ .x)(write)}`);
    return dryRun;
}


/***/ }),

/***/ 9489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  updateIssue: () => (/* binding */ updateIssue)
});

// EXTERNAL MODULE: ./src/form/labels.ts
var form_labels = __webpack_require__(6503);
// EXTERNAL MODULE: ./src/form/reply.ts
var form_reply = __webpack_require__(9266);
// EXTERNAL MODULE: ./src/github/client.ts + 4 modules
var client = __webpack_require__(4094);
// EXTERNAL MODULE: ./src/github/effects.ts
var github_effects = __webpack_require__(597);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/form/issue.ts
var form_issue = __webpack_require__(3429);
// EXTERNAL MODULE: ./src/github/lookup.ts
var github_lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/form/find.ts
var find = __webpack_require__(4359);
// EXTERNAL MODULE: ./src/form/parse.ts
var parse = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var inputs = __webpack_require__(6982);
;// CONCATENATED MODULE: ./src/actions/form/labeller.ts






async function labellerOf(step, setup) {
    const { named, forms } = setup;
    const mapper = await mapperOf(step, setup);
    const byForm = new Map((named ? [named] : [...forms, undefined]).map((form) => [form, mapper(form)]));
    const mappingsOf = (form) => byForm.get(form) ?? [];
    const namesOf = (form) => mappingsOf(form).map(({ label }) => label);
    return {
        names: [...new Set([...byForm.keys()].flatMap(namesOf))],
        labelsOf({ title, labels, revisions }, { form, answers }) {
            const hints = { title, labels: labels.map(({ name }) => name) };
            const earlier = revisions.flatMap(({ text }) => {
                // An erased revision could have called for any of them.
                if (text === null)
                    return namesOf(form);
                const body = (0,block/* withoutBlock */.E5)(text);
                const then = named ?? (0,find/* findForm */._)(body, forms, hints);
                return (0,form_labels/* labelsFor */.dS)(mappingsOf(then), (0,parse/* parseBody */.OG)(body, then));
            });
            return { wanted: (0,form_labels/* labelsFor */.dS)(mappingsOf(form), answers), earlier };
        },
    };
}
async function mapperOf(step, { labelling, named, forms }) {
    const { policy, fields = [] } = labelling ?? {};
    if (!policy)
        return optionsAsLabels(step, fields, named ? [named] : forms, named);
    const { readPolicy } = await Promise.all(/* import() */[__webpack_require__.e(691), __webpack_require__.e(986)]).then(__webpack_require__.bind(__webpack_require__, 9986));
    return (form) => readPolicy(policy, form);
}
const dropdownsOf = (form) => form?.fields.filter(({ type }) => type === 'dropdown') ?? [];
/** For `label_fields`. One list may serve several forms, each with some of the fields. */
function optionsAsLabels(step, fields, forms, named) {
    const keys = [...new Set(forms.flatMap(dropdownsOf).map(({ key }) => key))];
    for (const name of fields.filter((field) => !keys.includes(field))) {
        const fault = `names "${name}", which is no dropdown of ${named?.name ?? 'any form'}. ${(0,nearest/* suggest */.Z)(name, keys)}`;
        if (named)
            throw (0,inputs/* badInput */.AN)('label_fields', fault);
        step.log.warning(`label_fields ${fault}`);
    }
    const optionsOf = (form) => fields.flatMap((name) => dropdownsOf(form).filter(({ key }) => key === name)).flatMap(form_labels/* ownOptions */.rG);
    const options = new Set(forms.flatMap(optionsOf).map(({ label }) => label));
    for (const option of [...options].filter((label) => !(0,form_labels/* canBeLabel */.GF)(label)))
        step.log.warning(`The option "${option}" cannot be a label: GitHub allows 50 characters and no comma.`);
    return (form) => optionsOf(form).filter(({ label }) => (0,form_labels/* canBeLabel */.GF)(label));
}

;// CONCATENATED MODULE: ./src/actions/form/update.ts










const ROUNDS = 6;
/**
 * Brings the reply and the labels into line with the issue as it is now, and returns those labels. Each write reads
 * the issue back and plans again, so a run that raced with another, or with an edit, mends what it finds.
 */
async function updateIssue(step, setup, number, assess) {
    const { github, run } = step;
    const labeller = await labellerOf(step, setup);
    const { names } = labeller;
    const lookup = (0,form_issue.formThreadLookup)(github, run.repo, number, names);
    const loaded = await (0,github_lookup/* ask */.kA)(github, { issue: lookup, viewer: github_lookup/* viewer */.lJ }, { to: `read #${number}` });
    const trust = step.trust(loaded.viewer);
    let { issue } = loaded;
    let { reply } = setup;
    for (let round = 1;; round++) {
        const assessment = await assess(issue);
        const { labels, effects: labelling } = (0,form_labels/* planLabels */.nH)(issue, labeller.labelsOf(issue, assessment), trust);
        const effects = [...labelling, ...(await replyEffects(reply, issue, assessment, trust))];
        if ((0,dry_run/* isDryRun */.v)(step, effects) || effects.length === 0)
            return labels;
        if (round === ROUNDS)
            throw new failure/* Failure */.H('github_unavailable', `Docket could not update #${number}: GitHub kept failing, or the issue kept changing. Re-run the job.`);
        const applied = await (0,github_effects/* applyEffects */.F)(github, effects, (0,form_issue/* formThreadFields */.I)(names)).catch(async (error) => {
            if (!(0,errors/* isUncertain */.cp)(error))
                throw error;
            await step.clock.sleep((0,client/* backoff */.J)(round));
            return { failed: [], issue: undefined };
        });
        for (const { error } of applied.failed) {
            if (error.reason === 'issue_locked') {
                step.log.warning(error.message);
                reply = undefined;
            }
            // A racing run may have made the label or deleted the comment first. The next round sees that.
            else if (error.status === 403 || (error.status < 500 && round === ROUNDS - 1))
                throw error;
        }
        issue = applied.issue
            ? await (0,form_issue/* formThreadOf */.K)(github, run.repo, applied.issue)
            : await (0,github_lookup/* askFor */.dq)(github, lookup, `read #${number}`);
    }
}
async function replyEffects(reply, issue, { form, answers, noRulesApply, validation }, trust) {
    if (!reply || !validation)
        return [];
    const { faults } = validation;
    const template = faults.length === 0 ? reply.success : reply.failure;
    const text = template
        ? (await Promise.all(/* import() */[__webpack_require__.e(508), __webpack_require__.e(994)]).then(__webpack_require__.bind(__webpack_require__, 6994))).renderMustache(template, answers, faults)
        : (0,form_reply/* replyText */.cL)(faults);
    // An issue that never was a form is not told that it is a bad one.
    return (0,form_reply/* planReply */.yd)(issue, text, trust, {
        unasked: !noRulesApply && (form !== undefined || answers.size > 0),
    });
}


/***/ }),

/***/ 6503:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GF: () => (/* binding */ canBeLabel),
/* harmony export */   dS: () => (/* binding */ labelsFor),
/* harmony export */   nH: () => (/* binding */ planLabels),
/* harmony export */   rG: () => (/* binding */ ownOptions)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4233);
/* harmony import */ var _state_trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4715);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _answers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9793);




/** The colour that GitHub gives a label which it creates automatically. */
const GREY = 'ededed';
const canBeLabel = (name) => name.length <= 50 && !name.includes(',');
const lowerCase = (name) => name.toLowerCase();
/** Each option of a dropdown as a label of the same name. */
const ownOptions = ({ key, options }) => options.filter(({ label }) => label !== 'None').map(({ label }) => ({ key, values: [label], label }));
function labelsFor(mappings, answers) {
    const keys = new Set(mappings.map(({ key }) => key));
    const given = new Map([...keys].map((key) => [key, new Set(spellingsOf(answers.get(key)))]));
    const called = mappings.filter(({ key, values }) => values.some((value) => given.get(key)?.has((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(value))));
    return [...new Map(called.map(({ label }) => [lowerCase(label), label])).values()];
}
/**
 * The strings that a label policy can match for an answer: text as a whole or split at commas, and `None` for an
 * unanswered dropdown, as the body shows it.
 */
function spellingsOf(answer) {
    if (typeof answer === 'string')
        return [answer, ...answer.split(', ')].map(_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN);
    return Array.isArray(answer) && answer.length === 0 ? ['None'] : (0,_answers_js__WEBPACK_IMPORTED_MODULE_1__/* .valuesOf */ .sm)(answer);
}
/**
 * Plans the label changes. Docket never overrides a person who last added or removed a label. Other workflows share
 * Docket's account, so it removes a label only if that is also among `earlier`, the labels of former answers.
 */
function planLabels(issue, { wanted, earlier }, trust) {
    const lastActor = new Map(issue.labelEvents.map(({ name, actor }) => [lowerCase(name), actor]));
    const ours = (name) => (0,_state_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .trusts */ .i)(trust, lastActor.get(lowerCase(name)) ?? null);
    const labels = wanted.filter((name) => (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(issue, name) ?? (ours(name) || !lastActor.has(lowerCase(name))));
    const [kept, former] = [new Set(wanted.map(lowerCase)), new Set(earlier.map(lowerCase))];
    const removals = issue.labels
        .filter(({ name }) => former.has(lowerCase(name)) && !kept.has(lowerCase(name)) && ours(name))
        .map((label) => ({ kind: 'unlabel', issue, label }));
    const missing = labels.filter((name) => !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(issue, name));
    const additions = missing.flatMap((name) => {
        const label = (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)({ labels: issue.existing }, name);
        return label ? [{ kind: 'label', issue, label }] : [];
    });
    const creations = missing
        .filter((name) => !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)({ labels: issue.existing }, name))
        .map((name) => ({
        kind: 'create-label',
        issue,
        repository: issue.repository,
        name,
        color: GREY,
    }));
    return { labels, effects: [...creations, ...removals, ...additions] };
}


/***/ }),

/***/ 597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ applyEffects)
/* harmony export */ });
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3255);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);


function mutationOf(effect) {
    const id = effect.issue.nodeId;
    switch (effect.kind) {
        case 'comment':
            return {
                field: 'addComment',
                input: { subjectId: id, body: effect.body },
                toIssue: ['subject', '... on Issue'],
            };
        case 'edit-comment': {
            const input = { id: effect.comment.nodeId, body: effect.body };
            return { field: 'updateIssueComment', input, toIssue: ['issueComment', 'issue'] };
        }
        case 'delete-comment':
            return { field: 'deleteIssueComment', input: { id: effect.comment.nodeId } };
        case 'react': {
            const input = { subjectId: effect.comment.nodeId, content: effect.reaction };
            return { field: 'addReaction', input, toIssue: ['subject', '... on IssueComment', 'issue'] };
        }
        case 'edit':
            return {
                field: 'updateIssue',
                input: { id, body: effect.body, title: effect.title },
                toIssue: ['issue'],
            };
        case 'close':
            return {
                field: 'closeIssue',
                input: { issueId: id, stateReason: effect.reason.toUpperCase() },
                toIssue: ['issue'],
            };
        case 'reopen':
            return { field: 'reopenIssue', input: { issueId: id }, toIssue: ['issue'] };
        case 'label':
        case 'unlabel':
            return {
                field: effect.kind === 'label' ? 'addLabelsToLabelable' : 'removeLabelsFromLabelable',
                input: { labelableId: id, labelIds: [effect.label.nodeId] },
                toIssue: ['labelable', '... on Issue'],
            };
        case 'create-label': {
            const input = { repositoryId: effect.repository.nodeId, name: effect.name, color: effect.color };
            return { field: 'createLabel', input };
        }
    }
}
/**
 * Sends effects in order as one request. `readBack` selects fields of `Issue`.
 * If this throws an uncertain error, any of them may have happened: read again and plan again.
 */
async function applyEffects(github, effects, readBack) {
    const mutations = effects.map(mutationOf);
    const last = mutations.length - 1;
    const path = readBack === undefined ? undefined : mutations[last]?.toIssue;
    const selection = (at) => at === last && path
        ? path.reduceRight((inner, step) => `${step} { ${inner} }`, readBack ?? '')
        : 'clientMutationId';
    const typeOf = (field) => `${field.charAt(0).toUpperCase()}${field.slice(1)}Input!`;
    const document = `mutation(${mutations.map(({ field }, at) => `$m${at}: ${typeOf(field)}`).join(', ')}) {
    ${mutations.map(({ field }, at) => `m${at}: ${field}(input: $m${at}) { ${selection(at)} }`).join('\n')}
  }`;
    const variables = Object.fromEntries(mutations.map(({ input }, at) => [`m${at}`, input]));
    const needs = 'issues: write';
    const call = { to: `write to #${effects[0]?.issue.number ?? ''}`, needs };
    const { data, errors } = await github.graphql(document, variables, call);
    const failed = effects.flatMap((effect, at) => {
        const error = errors.find(({ path }) => path?.length === 1 && path[0] === `m${at}`);
        const to = (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_1__/* .describeEffect */ .x)(effect).replace(/: .*/s, '');
        return error ? [{ effect, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .WE)((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error), error.message, { to, needs }) }] : [];
    });
    // An error further down means that the issue came back with holes in it.
    if (!path || errors.some((error) => error.path?.length !== 1))
        return { failed };
    const issue = path
        .filter((step) => !step.startsWith('...'))
        .reduce((node, step) => node?.[step], data[`m${last}`]);
    return { failed, issue: (issue ?? undefined) };
}


/***/ }),

/***/ 3429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ formThreadFields),
/* harmony export */   K: () => (/* binding */ formThreadOf),
/* harmony export */   formThreadLookup: () => (/* binding */ formThreadLookup)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3191);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(703);





const LABEL_EVENT = `{ label { name } actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }`;
const labelEventsField = (cursor) => `labelEvents: timelineItems(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}, itemTypes: [LABELED_EVENT, UNLABELED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT} }
  }`;
/** `labels` are the names to look for in the repository. */
const formThreadFields = (labels) => `${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadFields */ .AT)(labels.length > 0 ? _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_HISTORY */ .He : 1)} ${labelEventsField()} repository { id ${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelFields */ .Mj)(labels)} }`;
function formThreadLookup(github, repo, number, labels) {
    const lookup = (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .q)(repo, number, formThreadFields(labels), (node) => formThreadOf(github, repo, node));
    return {
        ...lookup,
        async read(...answer) {
            const issue = await lookup.read(...answer);
            if (issue)
                return issue;
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('issue_not_found', `#${number} is not an issue here. Check issue_number.`);
        },
    };
}
async function formThreadOf(github, repo, node) {
    const labelEvents = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .y)(github, repo, node.number, node.labelEvents, labelEventsField);
    return {
        ...(await (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadOf */ .uu)(github, repo, node)),
        labelEvents: labelEvents.map(({ label, actor }) => ({ name: label.name, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(actor) })),
        existing: (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelsIn */ .xS)(node.repository),
    };
}


/***/ }),

/***/ 3255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ describeEffect)
/* harmony export */ });
/** For logs and dry runs. */
function describeEffect(effect) {
    const issue = `#${effect.issue.number}`;
    switch (effect.kind) {
        case 'comment':
            return `comment on ${issue}: ${effect.body.split('\n', 1).join('')}`;
        case 'edit-comment':
            return `edit comment ${effect.comment.id} on ${issue}`;
        case 'delete-comment':
            return `delete comment ${effect.comment.id} on ${issue}`;
        case 'react':
            return `react to comment ${effect.comment.id} on ${issue} with ${effect.reaction}`;
        case 'edit':
        case 'close':
        case 'reopen':
            return `${effect.kind} ${issue}`;
        case 'label':
            return `add the label ${effect.label.name} to ${issue}`;
        case 'unlabel':
            return `remove the label ${effect.label.name} from ${issue}`;
        case 'create-label':
            return `create the label ${effect.name}`;
    }
}


/***/ })

};
