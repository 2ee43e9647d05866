export const id = 489;
export const ids = [489];
export const modules = {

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
// EXTERNAL MODULE: ./src/github/form/issue.ts
var form_issue = __webpack_require__(5810);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/github/lookup.ts
var github_lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/state/effects.ts
var state_effects = __webpack_require__(3255);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/actions/issue-writer.ts + 1 modules
var issue_writer = __webpack_require__(7838);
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
    let labels = [];
    const plan = async () => {
        const assessment = await assess(issue);
        const labelling = (0,form_labels/* planLabels */.nH)(issue, labeller.labelsOf(issue, assessment), trust);
        ({ labels } = labelling);
        return [...labelling.effects, ...(await replyEffects(setup.reply, issue, assessment, trust))];
    };
    const writer = new issue_writer/* IssueWriter */.Du(step, ({ error }) => error.reason === 'issue_locked');
    let effects = await plan();
    await writer.write(effects, (0,form_issue/* formThreadFields */.I)(names), async (sent) => {
        const read = sent.issue && (await (0,form_issue/* formThreadOf */.K)(github, run.repo, sent.issue));
        issue =
            read && !(0,state_effects/* isBehind */.Jm)(issue.log, read.log, effects)
                ? read
                : await (0,github_lookup/* askFor */.dq)(github, lookup, `read #${number}`);
        return (effects = await plan());
    });
    const uncreated = labels.filter((name) => !(0,thread/* labelOf */.Wy)(issue, name) && !(0,thread/* labelOf */.Wy)({ labels: issue.existing }, name));
    if (uncreated.length > 0 && !step.dryRun)
        await (0,issues/* addLabels */.Nl)(github, run.repo, number, uncreated);
    return labels;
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

/***/ 5810:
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
    const lookup = (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .qZ)(repo, number, formThreadFields(labels), (node) => formThreadOf(github, repo, node));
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
    const labelEvents = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .yp)(github, repo, node.number, node.labelEvents, labelEventsField);
    return {
        ...(await (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadOf */ .uu)(github, repo, node)),
        labelEvents: labelEvents.map(({ label, actor }) => ({ name: label.name, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(actor) })),
        existing: (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelsIn */ .xS)(node.repository),
    };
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


/***/ })

};
