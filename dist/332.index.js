export const id = 332;
export const ids = [332];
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
        log.info(`Would ${typeof write === 'string' ? write : (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_0__/* .describeEffect */ .xU)(write)}`);
    return dryRun;
}


/***/ }),

/***/ 7838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Du: () => (/* binding */ IssueWriter),
  HI: () => (/* binding */ isAlike),
  OC: () => (/* binding */ warnOfRefusal)
});

// EXTERNAL MODULE: ./src/state/effects.ts
var state_effects = __webpack_require__(3255);
// EXTERNAL MODULE: ./src/github/errors.ts
var github_errors = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/github/effects.ts


function mutationOf(effect) {
    const id = effect.issue.nodeId;
    switch (effect.kind) {
        case 'comment':
            if (effect.issue.discussion)
                return { field: 'addDiscussionComment', input: { discussionId: id, body: effect.body } };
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
const permissionFor = (issue) => `${issue?.discussion ? 'discussions' : issue?.pull ? 'pull-requests' : 'issues'}: write`;
const NO_ANSWER = { type: 'INTERNAL', message: 'nothing' };
/** One request of `IssueWriter`'s: the effects in order. `readBack` selects fields of `Issue`. */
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
    const call = { to: `write to #${effects[0]?.issue.number ?? ''}`, needs: permissionFor(effects[0]?.issue) };
    const answer = await github
        .graphql(document, variables, call)
        .catch((error) => {
        if (error instanceof github_errors/* GitHubError */.y_)
            return error;
        throw error;
    });
    if (answer instanceof github_errors/* GitHubError */.y_)
        return { failed: effects.map((effect) => ({ effect, error: answer })), whole: answer };
    const { data, errors } = answer;
    const failed = effects.flatMap((effect, at) => {
        const own = errors.find(({ path }) => path?.length === 1 && path[0] === `m${at}`);
        // A request that GitHub broke off has one error for all that it did not answer.
        const error = own ?? (data[`m${at}`] ? undefined : (errors.find(({ path }) => !path) ?? NO_ANSWER));
        const purpose = { to: (0,state_effects/* describeEffect */.xU)(effect).replace(/: .*/s, ''), needs: permissionFor(effect.issue) };
        return error ? [{ effect, error: (0,github_errors/* explainField */.CU)(error, purpose) }] : [];
    });
    // An error further down means that the issue came back with holes in it.
    if (!path || errors.some((error) => error.path?.length !== 1))
        return { failed };
    const issue = path
        .filter((step) => !step.startsWith('...'))
        .reduce((node, step) => node?.[step], data[`m${last}`]);
    return { failed, issue: (issue ?? undefined) };
}

// EXTERNAL MODULE: ./src/state/block.ts
var block = __webpack_require__(8848);
// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
;// CONCATENATED MODULE: ./src/actions/issue-writer.ts





/** GitHub publishes no limit. Requests of 10 mutations are known to pass, and of 19 to fail. */
const BATCH = 10;
/** How often in a row GitHub may accept the same writes without showing them. */
const MAX_REPEATS = 10;
/** These never fail a step, in any domain. */
const isNicety = ({ effect }) => ['react', 'create-label', 'delete-comment'].includes(effect.kind);
/**
 * The kinds that are sent before or after the others. GitHub's answer to the first two does not include the issue, and
 * the last write's answer should. A label is how a later run finds unfinished work, so it is removed last.
 */
const PLACES = {
    'delete-comment': -1,
    'create-label': -1,
    unlabel: 1,
};
/** The one way to write to issues: in batches, read back, and tried again as GitHub's refusal allows. */
class IssueWriter {
    step;
    mayFail;
    /** Set once a write that is needed has failed for a missing permission. */
    forbidden = false;
    /** The optional writes that GitHub would not take. */
    givenUp = [];
    /** The keys of the writes to leave out from now on: those given up, and reactions, which a read may not show. */
    skipped = new Set();
    size = BATCH;
    readsBack = true;
    /** By kind of effect, the tries that have failed since one went through. */
    tries = new Map();
    last = { writes: '', times: 0 };
    /** `mayFail` names the writes, besides the niceties, whose refusal is only a warning. */
    constructor(step, mayFail = () => false) {
        this.step = step;
        this.mayFail = mayFail;
    }
    /**
     * Sends effects, and then those that `replan` gives, until it gives none. Leave `replan` out only for effects that
     * are harmless to repeat. A dry run logs the first effects and sends nothing.
     */
    async write(effects, fields, replan = ({ left }) => left) {
        for (;;) {
            effects = effects.filter((effect) => !this.skipped.has((0,state_effects/* writeKey */.TE)(effect)));
            if (effects.length === 0 || (0,dry_run/* isDryRun */.v)(this.step, effects))
                return;
            effects = await replan(await this.send(effects, fields));
        }
    }
    /**
     * One pass over the effects, in order. `fields` of the last one's issue are read back in the same request.
     * It stops at a batch with a write to try again, so a later batch never says that an unfinished one is done,
     * and nothing is sent that was planned before a pause.
     */
    async send(effects, fields) {
        const queue = effects.toSorted((a, b) => (PLACES[a.kind] ?? 0) - (PLACES[b.kind] ?? 0));
        let applied;
        while (queue.length > 0) {
            // The short batch comes first, so that a plan's last writes, such as a close and the body, stay together.
            const batch = queue.splice(0, queue.length % this.size || this.size);
            const readBack = queue.length === 0 && this.readsBack ? fields : undefined;
            applied = await applyEffects(this.step.github, batch, readBack);
            const again = await this.answer(batch, applied);
            if (again.length > 0)
                return { left: [...again.map(({ effect }) => effect), ...queue] };
        }
        this.stopIfRepeated(effects);
        return { left: [], issue: applied?.issue };
    }
    /** Halves, pauses, gives up or throws, as the refusals ask. Returns those that are worth another try. */
    async answer(batch, { failed, whole }) {
        for (const effect of batch.filter((each) => !failed.some(({ effect }) => effect === each))) {
            this.tries.delete(effect.kind);
            if (effect.kind === 'react')
                this.skipped.add((0,state_effects/* writeKey */.TE)(effect));
        }
        const tooHeavy = failed.some(({ error }) => error.remedy === 'halve') && this.readsBack;
        // A request may be refused as a whole for the sake of one optional write in it.
        const unclear = whole?.remedy === 'fail' && batch.length > 1 && failed.some(this.isOptional);
        if (tooHeavy || unclear) {
            [this.size, this.readsBack] = [Math.ceil(batch.length / 2), this.readsBack && batch.length > 1];
            return [...failed];
        }
        // The client has waited as long as it may for a request that is throttled as a whole. What is not found may have
        // been deleted by a racing run, and the next plan then does without it.
        const isFinal = (refusal) => refusal.error.status === 404
            ? this.isOptional(refusal)
            : refusal.error.remedy === 'fail' || whole?.remedy === 'wait';
        this.giveUp(failed.filter(isFinal));
        return this.pause(failed.filter((refusal) => !isFinal(refusal)));
    }
    /** Once the tries are used up, the least needed writes are given up first, in case they are what GitHub fails at. */
    async pause(failed) {
        const worst = failed.find(({ error }) => error.remedy === 'wait') ?? failed[0];
        if (!worst)
            return [];
        const triesOf = ({ effect }) => this.tries.get(effect.kind) ?? 0;
        for (const [kind, tries] of failed.map((each) => [each.effect.kind, triesOf(each)]))
            this.tries.set(kind, tries + 1);
        const attempt = Math.max(...failed.map(triesOf));
        return this.step.github.pause(worst.error, attempt).then(() => failed, () => {
            const spent = failed.filter((refusal) => triesOf(refusal) === attempt);
            const dropped = [spent.filter(isNicety), spent.filter(this.mayFail)].find((some) => some.length > 0) ?? spent;
            this.giveUp(dropped);
            return failed.filter((refusal) => !dropped.includes(refusal));
        });
    }
    stopIfRepeated(effects) {
        const textOf = (effect) => (0,block/* withoutBlock */.E5)(('body' in effect && effect.body) || '');
        const writes = effects.map((effect) => (0,state_effects/* writeKey */.TE)(effect) + textOf(effect)).join('\n');
        this.last = { writes, times: writes === this.last.writes ? this.last.times + 1 : 1 };
        if (this.last.times < MAX_REPEATS)
            return;
        const message = `Docket's writes to #${effects[0]?.issue.number ?? ''} do not stay. Re-run the job.`;
        const error = new github_errors/* GitHubError */.y_('github_unavailable', message, 0);
        this.giveUp(effects.map((effect) => ({ effect, error })));
    }
    isOptional = (refusal) => isNicety(refusal) || this.mayFail(refusal);
    /** Throws if any of the writes is needed. */
    giveUp(refusals) {
        const needed = refusals.find((refusal) => !this.isOptional(refusal));
        this.forbidden ||= needed?.error.reason === 'missing_permission';
        if (needed)
            throw needed.error;
        for (const { effect, error } of refusals) {
            const told = this.givenUp.some((earlier) => isAlike(earlier.effect, effect));
            // Another run may have deleted the comment, or made the label, a moment before.
            if (!told && error.status !== 404 && effect.kind !== 'create-label')
                this.step.log.warning(error.message);
            this.givenUp.push({ effect, error });
            this.skipped.add((0,state_effects/* writeKey */.TE)(effect));
        }
    }
}
/** Whether two writes are of one kind and to one issue, so that GitHub is likely to refuse both or neither. */
const isAlike = (a, b) => a.kind === b.kind && a.issue.number === b.issue.number;
/** For the `catch` of a request that is not an effect, and that a step can do without. */
const warnOfRefusal = ({ log }) => (error) => {
    if (!(error instanceof github_errors/* GitHubError */.y_))
        throw error;
    log.warning(error.message);
};


/***/ }),

/***/ 7423:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z3: () => (/* binding */ issuesLookup),
/* harmony export */   qZ: () => (/* binding */ issueLookup),
/* harmony export */   yp: () => (/* binding */ restOfList)
/* harmony export */ });
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3013);


/** Any fields of one issue, whose type is `read`'s to declare. Nothing, if the number is not an issue's. */
const issueLookup = (repo, number, fields, read) => ({
    fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(repo, `issue(number: ${number}) { ${fields} }`)],
    needs: 'issues: read',
    tolerate: (error) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .notFound */ .mX)(error) && error.path?.length === 2,
    read([answer]) {
        const { issue } = answer;
        return issue === null ? undefined : read(issue);
    },
});
/** One of an issue's lists to its end, given its first page and the field that asks for a later one. */
const restOfList = (github, repo, number, first, field) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_0__/* .allNodes */ .Bq)(first, (cursor) => {
    const only = (issue) => Object.values(issue)[0];
    return (0,_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .askFor */ .dq)(github, issueLookup(repo, number, field(cursor), only), `read the rest of #${number}`);
});
/** The same fields of those of the numbers that are issues. */
function issuesLookup(repo, numbers, fields) {
    const each = numbers.map((number) => issueLookup(repo, number, fields, (node) => node));
    return {
        ...each[0],
        fields: each.flatMap((lookup) => lookup.fields),
        read: (answers) => answers.flatMap((answer) => answer.issue ?? []),
    };
}


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $M: () => (/* binding */ SUMMARY),
/* harmony export */   Fk: () => (/* binding */ issueSummaryOf),
/* harmony export */   Hs: () => (/* binding */ numbersLookup),
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   Kt: () => (/* binding */ BARE_SUMMARY),
/* harmony export */   NX: () => (/* binding */ unlistedAfter),
/* harmony export */   Nl: () => (/* binding */ addLabels),
/* harmony export */   cg: () => (/* binding */ NEWEST_FIRST),
/* harmony export */   du: () => (/* binding */ listingLookup),
/* harmony export */   jf: () => (/* binding */ numbersAfter),
/* harmony export */   pU: () => (/* binding */ unlistedLookup),
/* harmony export */   u5: () => (/* binding */ bareSummaryOf),
/* harmony export */   zB: () => (/* binding */ bareUnlistedLookup)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4233);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1697);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3191);







const BARE_SUMMARY = `number createdAt author ${_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .ACTOR */ .W1} state body ${_thread_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .FIRST_TEXT */ .z3}`;
const SUMMARY = `${BARE_SUMMARY} labels(first: 100) { nodes { name } }`;
const NEWEST_FIRST = 'orderBy: { field: CREATED_AT, direction: DESC }';
/** How many numbers one request reads. A run of this many deleted issues or discussions would hide later issues. */
const WINDOW = 50;
function bareSummaryOf(node) {
    const { number, createdAt, author, state, body = '', userContentEdits } = node;
    const first = userContentEdits?.nodes.find(({ deletedAt }) => deletedAt === null);
    return {
        number,
        at: createdAt,
        author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .personOf */ .Re)(author),
        open: state === 'OPEN',
        firstBody: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(first?.diff ?? body),
    };
}
const issueSummaryOf = (node) => ({
    ...bareSummaryOf(node),
    labels: node.labels?.nodes.map(({ name }) => name) ?? [],
});
/** The newest issues that GitHub lists so far. */
function listingLookup(repo, size, cursor) {
    const newest = (list) => (0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, `list: ${list}(first: ${WINDOW}, ${NEWEST_FIRST}) { nodes { number } }`);
    const issues = `issues(first: ${size}, ${NEWEST_FIRST}${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .PAGE_INFO */ .nW} nodes { ${SUMMARY} } }`;
    return {
        fields: [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, `list: ${issues}`), newest('pullRequests'), newest('discussions')],
        needs: 'issues: read',
        // The other two lists only save requests, and the token may not be allowed them.
        tolerate: (error) => !String(error.path?.[0]).endsWith('_0'),
        read(answers) {
            const lists = answers;
            const { nodes, pageInfo } = lists[0].list;
            const highest = Math.max(...lists.map((answer) => answer?.list.nodes[0]?.number ?? 0));
            return {
                issues: nodes.map(issueSummaryOf),
                highest,
                others: lists.slice(1).flatMap((answer) => answer?.list.nodes.map(({ number }) => number) ?? []),
                cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
            };
        },
    };
}
const LABELLED = { fields: SUMMARY, read: issueSummaryOf };
const BARE = { fields: BARE_SUMMARY, read: bareSummaryOf };
/** The issues among some numbers, and the highest of those numbers that anything has taken. */
const numbersLookup = (repo, numbers) => byNumber(repo, numbers, LABELLED);
function byNumber(repo, numbers, shape) {
    const field = (number) => `n${number}: issueOrPullRequest(number: ${number}) { ... on Issue { ${shape.fields} } }`;
    return {
        fields: numbers.length > 0 ? [(0,_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .repository */ .Jk)(repo, numbers.map(field).join(' '))] : [],
        needs: 'issues: read',
        // A pull request that the token may not read still takes its number.
        tolerate: _graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .isMissingOrForbidden */ .zg,
        read([answer], errors) {
            const nodes = answer;
            const free = new Set(errors.filter(_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .notFound */ .mX).map((error) => error.path?.[1]));
            return {
                issues: numbers
                    .flatMap((number) => nodes[`n${number}`] ?? [])
                    .filter((node) => node.number)
                    .map(shape.read),
                highest: Math.max(0, ...numbers.filter((number) => !free.has(`n${number}`))),
            };
        },
    };
}
const numbersAfter = (number, amount = WINDOW) => Array.from({ length: Math.max(amount, 0) }, (_, at) => number + 1 + at);
/** The issues that lists do not show yet, read by number from the newest listed issue to the very end. */
const unlistedLookup = (github, repo, listed) => onwardLookup(github, repo, listed, LABELLED);
const bareUnlistedLookup = (github, repo, listed) => onwardLookup(github, repo, listed, BARE);
/** Every issue with a number above this one. */
const unlistedAfter = (github, repo, number) => readAfter(github, repo, number, LABELLED);
const readAfter = (github, repo, number, shape) => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, onwardLookup(github, repo, { issues: [{ number }], highest: number }, shape), 'look for the newest issues');
/** The issues above the newest listed one, read on past the highest number known to be taken until the numbers run out. */
function onwardLookup(github, repo, { issues, highest: taken, others = [] }, shape) {
    // A pull request can be listed before an issue with a slightly lower number. An issue more than `WINDOW` numbers
    // below it has had time to be listed.
    const start = Math.max(issues[0]?.number ?? 0, taken - WINDOW);
    const numbers = numbersAfter(start, taken - start + WINDOW).filter((number) => !others.includes(number));
    const lookup = byNumber(repo, numbers, shape);
    return {
        ...lookup,
        async read(answers, errors) {
            const found = await lookup.read(answers, errors);
            const highest = Math.max(found.highest, taken);
            if (highest <= taken + WINDOW / 2)
                return { issues: found.issues, highest };
            const rest = await readAfter(github, repo, highest, shape);
            return { issues: [...found.issues, ...rest.issues], highest: rest.highest };
        },
    };
}
/** Not idempotent: call it through `GitHub.once`. */
async function createIssue(github, repo, draft) {
    const call = { to: 'open an issue', needs: 'issues: write' };
    const create = (fields) => github.rest('POST /repos/{owner}/{repo}/issues', { ...repo, ...fields }, call);
    const made = await create(draft).catch((error) => {
        // One assignee who has left since they were checked fails the whole call.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 422) && draft.assignees?.length)
            return create({ ...draft, assignees: [] });
        throw error;
    });
    // Whatever looks for the issue by its labels would miss it.
    if (made.labels.length === 0 && draft.labels.length > 0)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H('missing_permission', `GitHub dropped the labels of #${made.number}, as ${made.user.login} cannot write here. Close it, and give a token whose account has write access.`);
    const author = { login: made.user.login, id: made.user.id };
    return {
        number: made.number,
        nodeId: made.node_id,
        url: made.html_url,
        title: draft.title,
        body: draft.body,
        author,
        at: made.created_at,
        open: true,
        labels: made.labels.map(({ name, node_id: nodeId }) => ({ name, nodeId })),
        revisions: [{ id: _state_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .FIRST_REVISION */ .t5, author, text: draft.body }],
    };
}
/** GitHub creates those that do not exist. */
async function addLabels(github, repo, number, labels) {
    const call = { to: `label #${number}`, needs: 'issues: write', idempotent: true };
    await github.rest('POST /repos/{owner}/{repo}/issues/{number}/labels', { ...repo, number, labels }, call);
}


/***/ }),

/***/ 3191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ BARE_ISSUE),
/* harmony export */   He: () => (/* binding */ WHOLE_HISTORY),
/* harmony export */   Hi: () => (/* binding */ logField),
/* harmony export */   Ho: () => (/* binding */ bareCommentOf),
/* harmony export */   IH: () => (/* binding */ timelineItemOf),
/* harmony export */   T3: () => (/* binding */ issueFields),
/* harmony export */   XW: () => (/* binding */ BARE_COMMENT),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   rN: () => (/* binding */ bareIssueOf),
/* harmony export */   v1: () => (/* binding */ issueOf),
/* harmony export */   vm: () => (/* binding */ commentOf),
/* harmony export */   z3: () => (/* binding */ FIRST_TEXT)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4233);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4261);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);



/** What Docket asks about an issue, beside how it reads the answer. */
/** GitHub keeps the first revision and the latest 99. */
const WHOLE_HISTORY = 100;
const BARE_COMMENT = `id fullDatabaseId createdAt body author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1}`;
const COMMENT_FIELDS = `${BARE_COMMENT} lastEditedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} reactionGroups { content viewerHasReacted }`;
/** The first revision of a comment or an issue. */
const FIRST_TEXT = 'userContentEdits(last: 1) { nodes { diff deletedAt } }';
const historyField = (depth) => `userContentEdits(first: ${depth}) { totalCount nodes { id diff deletedAt editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} } }`;
const BARE_ISSUE = `id number url title body state createdAt author ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} labels(first: 100) { nodes { id name } }`;
const issueFields = (depth) => `${BARE_ISSUE} editor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} repository { id databaseId } ${historyField(depth)}`;
/** With each comment's first text, a page costs a whole point, and without it a hundredth. */
const logField = (cursor, firstTexts = true) => `timelineItems(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)},
    itemTypes: [ISSUE_COMMENT, CLOSED_EVENT, REOPENED_EVENT, COMMENT_DELETED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW}
    nodes {
      __typename
      ... on IssueComment { ${COMMENT_FIELDS} ${firstTexts ? FIRST_TEXT : ''} }
      ... on ClosedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} stateReason closer { __typename } }
      ... on ReopenedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }
      ... on CommentDeletedEvent { id createdAt actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} deletedCommentAuthor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }
    }
  }`;
const bareIssueOf = (node) => ({
    number: node.number,
    nodeId: node.id,
    url: node.url,
    title: node.title,
    body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(node.body),
    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.author),
    labels: (node.labels?.nodes ?? []).map(({ id, name }) => ({ name, nodeId: id })),
});
const issueOf = (node) => ({
    ...bareIssueOf(node),
    repository: { id: node.repository.databaseId, nodeId: node.repository.id },
    at: node.createdAt,
    open: node.state === 'OPEN',
    ...historyOf(node),
});
/** Null for a revision that was erased. */
const textOf = (edit) => edit && edit.deletedAt === null && edit.diff !== null ? (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(edit.diff) : null;
function historyOf({ userContentEdits: history, body, author, editor, }) {
    if (!history?.nodes.length) {
        // An edited body with no history to show cannot be verified.
        return {
            revisions: [
                {
                    id: _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_REVISION */ .t5,
                    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(author),
                    text: editor ? null : (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body),
                    withheld: !!editor,
                },
            ],
        };
    }
    const revisions = history.nodes.map((edit) => ({
        id: edit.id,
        author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(edit.editor),
        text: textOf(edit),
        withheld: edit.diff === null && edit.deletedAt === null,
    }));
    // The body itself is the newest revision, even if that was erased from the history.
    const [newest] = revisions;
    if (newest)
        newest.text ??= (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(body);
    const first = revisions.length === history.totalCount ? revisions.pop() : undefined;
    // Once the history is full, GitHub drops the revisions just after the first, so the first is kept apart from the rest.
    return first && history.totalCount < WHOLE_HISTORY
        ? { revisions: [...revisions, { ...first, id: _state_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_REVISION */ .t5 }] }
        : { revisions, original: first };
}
/** As if it had no edit and no reaction. */
const bareCommentOf = (node) => ({
    kind: 'comment',
    id: Number(node.fullDatabaseId),
    nodeId: node.id,
    author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.author),
    at: node.createdAt,
    body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .withLf */ .$)(node.body),
    reacted: [],
});
function commentOf(node) {
    const original = textOf(node.userContentEdits?.nodes[0]);
    return {
        ...bareCommentOf(node),
        ...(node.lastEditedAt !== null && {
            edit: { by: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.editor), at: node.lastEditedAt, original },
        }),
        reacted: (node.reactionGroups ?? [])
            .filter((group) => group.viewerHasReacted)
            .map((group) => group.content),
    };
}
const CLOSE_REASONS = {
    NOT_PLANNED: 'not_planned',
    DUPLICATE: 'duplicate',
};
function timelineItemOf(node) {
    if (node.__typename === 'IssueComment')
        return commentOf(node);
    const event = { id: node.id, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.actor), at: node.createdAt };
    switch (node.__typename) {
        case 'ClosedEvent':
            return {
                kind: 'close',
                ...event,
                reason: CLOSE_REASONS[node.stateReason ?? ''] ?? 'completed',
                indirect: !!node.closer,
            };
        case 'ReopenedEvent':
            return { kind: 'reopen', ...event };
        case 'CommentDeletedEvent':
            return { kind: 'deletion', ...event, author: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(node.deletedCommentAuthor) };
    }
}


/***/ }),

/***/ 3255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jm: () => (/* binding */ isBehind),
/* harmony export */   TE: () => (/* binding */ writeKey),
/* harmony export */   xU: () => (/* binding */ describeEffect)
/* harmony export */ });
/** Tells one write from another. */
const writeKey = (effect) => effect.kind === 'comment' ? `#${effect.issue.number} ${effect.body}` : describeEffect(effect);
/**
 * Whether the thread that came back with these effects lacks something that an earlier read had. GitHub does not
 * promise that it is complete, so read it again before taking a comment for deleted.
 */
function isBehind(earlier, readBack, effects) {
    const deleted = effects.flatMap((effect) => (effect.kind === 'delete-comment' ? effect.comment : []));
    const accountedFor = new Set([...readBack, ...deleted].map(({ id }) => id));
    return earlier.some(({ id }) => !accountedFor.has(id));
}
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
