export const id = 798;
export const ids = [798];
export const modules = {

/***/ 2338:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)

const inc = (version, release, options, identifier, identifierBase) => {
  if (typeof (options) === 'string') {
    identifierBase = identifier
    identifier = options
    options = undefined
  }

  try {
    return new SemVer(
      version instanceof SemVer ? version.version : version,
      options
    ).inc(release, identifier, identifierBase).version
  } catch (er) {
    return null
  }
}
module.exports = inc


/***/ }),

/***/ 2128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ callerOf),
/* harmony export */   CX: () => (/* binding */ POLICY_FILE),
/* harmony export */   Ip: () => (/* binding */ policyFileOf),
/* harmony export */   Qb: () => (/* binding */ leftToAnother),
/* harmony export */   T: () => (/* binding */ namedBy),
/* harmony export */   Zw: () => (/* binding */ jobOf),
/* harmony export */   eI: () => (/* binding */ namedStage),
/* harmony export */   mX: () => (/* binding */ differenceFrom),
/* harmony export */   yP: () => (/* binding */ policyRepoOf),
/* harmony export */   y_: () => (/* binding */ unreviewedText)
/* harmony export */ });
/* harmony import */ var _approval_identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2641);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3116);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3013);
/* harmony import */ var _github_graphql_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1422);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6590);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5613);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6982);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5999);








/** Who a step is, and which requests its inputs name. */
const POLICY_FILE = 'approvals.yml';
const jobOf = ({ run: { job: id, step, attempt, process } }) => ({
    id,
    step,
    attempt,
    process,
});
/** Either ending names the same file. */
const policyFileOf = (step) => (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .configPath */ .eQ)(step, POLICY_FILE).replace(/\.yaml$/, '.yml');
function policyRepoOf({ inputs }) {
    const repo = inputs.repo('config_repo');
    return repo && (0,_github_graphql_js__WEBPACK_IMPORTED_MODULE_3__/* .fullName */ .fq)(repo).toLowerCase();
}
/** The YAML parser is loaded only for a step that has `vars`. */
async function namedBy(step) {
    const { inputs } = step;
    const vars = inputs.text('vars');
    return {
        policyFile: inputs.text('config_path') && policyFileOf(step),
        policyRepo: policyRepoOf(step),
        workflow: inputs.text('workflow'),
        environment: inputs.text('environment'),
        key: inputs.text('key'),
        vars: vars === undefined ? undefined : (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(325)]).then(__webpack_require__.bind(__webpack_require__, 1325))).readVars(vars),
    };
}
/** Without `named`, every stage is the step's. */
const callerOf = ({ step, request }, role, named = {}) => ({
    role,
    job: jobOf(step),
    stages: (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .stagesNamed */ .zw)(request.state.terms, named),
});
const unreviewedText = ({ source }) => `took its policy from its own ${source}, which any branch can write`;
/**
 * Completes "The request …", if it is not this step's to handle. A request that brought its own policy is not of the
 * policy file's workflow, whatever it calls itself. That takes a look at the file, in this one case.
 */
async function differenceFrom(step, terms, named) {
    const differs = (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .mismatch */ .J4)(terms, named);
    if (differs !== undefined || named.workflow === undefined || (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .hasReviewedPolicy */ .C8)(terms))
        return differs;
    const file = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_2__/* .askFor */ .dq)(step.github, (0,_config_js__WEBPACK_IMPORTED_MODULE_5__/* .configLookup */ .rd)(step, POLICY_FILE), 'read the policy file').catch((error) => {
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        step.log.warning(`The request ${unreviewedText(terms)}, and may be posing as a workflow of the policy file. ${error.message}`);
    });
    if (!file || file.source === 'workspace')
        return undefined;
    const { isMapping, readYaml } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(816)]).then(__webpack_require__.bind(__webpack_require__, 9816));
    const { value } = readYaml(file);
    const defined = isMapping(value) && isMapping(value.workflows) && named.workflow in value.workflows;
    return defined ? unreviewedText(terms) : undefined;
}
/** The result for a request that the step's inputs do not name. It says nothing that a later step could deploy on. */
async function leftToAnother(step, { state, thread }, named) {
    const differs = await differenceFrom(step, state.terms, named);
    const message = `#${thread.number} ${differs ?? ''}, so it is left to the step that names it.`;
    const outputs = { issue_number: thread.number, issue_url: thread.url, decisions: '[]', message };
    return differs === undefined ? undefined : (0,_step_js__WEBPACK_IMPORTED_MODULE_7__/* .skipped */ .h)('request_mismatch', (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(message), outputs);
}
/** The stage that the `stage` input names. */
function namedStage({ inputs }, terms) {
    if (!terms.pipeline && inputs.text('stage'))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .badInput */ .AN)('stage', 'is set, but this request has no stages. Remove it.');
    const names = terms.stages.map(({ name }) => name.toLowerCase());
    const name = inputs.choice('stage', names);
    return name === undefined ? undefined : names.indexOf(name);
}


/***/ }),

/***/ 5799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan),
/* harmony export */   r: () => (/* binding */ drive)
/* harmony export */ });
/* harmony import */ var _approval_feedback_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7096);
/* harmony import */ var _approval_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7638);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3116);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1697);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7466);
/* harmony import */ var _effects_tag_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4038);
/* harmony import */ var _notify_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3599);








/** Doubling from a second, these outlast the claim of a waiting `check`. */
const MAX_PAUSES = 6;
/** Carries out the planner's commands, until it has none. Every write and pause is followed by a read. */
async function drive(session, caller) {
    let pauses = 0;
    // To save round trips, the tags are read with the claim, and the tag's annotation is made beside the record.
    let tags;
    let prepared;
    for (let command = plan(session, caller); command; command = plan(session, caller)) {
        if (command.kind === 'wait') {
            if (pauses === MAX_PAUSES)
                return;
            await session.step.clock.sleep(_text_time_js__WEBPACK_IMPORTED_MODULE_5__/* .SECOND */ .Z2 * 2 ** pauses++);
            await session.reload();
        }
        else if (command.kind === 'make') {
            await make(session, caller, command, prepared);
            prepared = undefined;
        }
        else if (command.purpose === 'claim') {
            tags = await session.write(command.effects, (0,_effects_tag_js__WEBPACK_IMPORTED_MODULE_6__/* .tagsFor */ .Nj)(session));
        }
        else if (command.purpose === 'record') {
            // The tag's own turn tries again after any failure but a rate limit.
            const preparing = (0,_effects_tag_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareTag */ .IF)(session, tags).catch((error) => (0,_github_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRemedy */ .F5)(error, 'wait') ? error : undefined);
            await session.write(command.effects).finally(async () => (prepared = await preparing));
            tags = undefined;
        }
        else {
            await writeAndTell(session, caller, command);
        }
    }
}
function plan(session, caller) {
    session.remember();
    return (0,_approval_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .next */ .K)(session.request, caller, session.progress);
}
/** If an effect fails, the issue is told why before the step fails. */
async function make(session, caller, { effect, stage, key }, prepared) {
    const { makeEffect } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(836), __webpack_require__.e(360)]).then(__webpack_require__.bind(__webpack_require__, 8360));
    try {
        if (prepared instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHubError */ .y_)
            throw prepared;
        await makeEffect(session, stage, effect, prepared);
        session.noteTried({ made: [...session.request.tried.made, key] });
    }
    catch (error) {
        if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .H))
            throw error;
        session.noteTried({ failed: true });
        session.remember((0,_approval_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withFailure */ .fd)(session.request.state, stage, error));
        await drive(session, caller).catch(() => undefined);
        throw error;
    }
}
/** Tells the chat of each decision and reminder that this write has brought about. */
async function writeAndTell(session, { job }, { effects }) {
    const before = session.request;
    const due = (0,_approval_feedback_js__WEBPACK_IMPORTED_MODULE_0__/* .reminders */ .O)(before, session.progress).filter(({ effect }) => effects.some((sent) => sent.kind === 'comment' && effect.kind === 'comment' && sent.body === effect.body));
    await session.write(effects);
    const left = (0,_approval_feedback_js__WEBPACK_IMPORTED_MODULE_0__/* .reminders */ .O)(session.request, session.progress);
    const posted = due
        .map(({ kind }) => kind)
        .filter((kind) => !left.some((reminder) => reminder.kind === kind));
    const finished = session.request.state.decisions.filter(({ stage, done, claim }) => done && claim.job.process === job.process && !before.state.decisions[stage]?.done);
    for (const news of [...finished, ...posted])
        await (0,_notify_js__WEBPACK_IMPORTED_MODULE_7__/* .notify */ .m)(session.step, session.request, news);
}


/***/ }),

/***/ 4038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ makeTag),
/* harmony export */   IF: () => (/* binding */ prepareTag),
/* harmony export */   Nj: () => (/* binding */ tagsFor)
/* harmony export */ });
/* harmony import */ var _approval_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(912);
/* harmony import */ var _approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4673);
/* harmony import */ var _approval_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4351);
/* harmony import */ var _github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1425);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _github_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9320);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1697);








/** A try fails if another request takes the same version first. */
const TRIES = 10;
const partFor = ({ github, run }, { tag, version }) => version === undefined ? (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesPart */ .VG)(github, run.repo, (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(tag)) : (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .tagPart */ .wg)((0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagFor */ .gY)(tag, version));
/** The tags to know before the current verdict is carried out, if it makes one. */
function tagsFor({ step, progress: { state, stage, verdict }, }) {
    return verdict?.outcome === 'approved' && (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_7__/* .stageAt */ .ek)(state.terms, stage).tags
        ? partFor(step, state.terms)
        : undefined;
}
/** Chooses the tag of the current verdict and makes its annotation, which nobody sees until a ref names it. */
async function prepareTag(session, known) {
    const { step: { github, run }, request: { thread: issue }, progress: { verdict, state: { terms }, }, } = session;
    const part = tagsFor(session);
    if (!part || !verdict)
        return undefined;
    const tags = known ?? (await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .askFor */ .dq)(github, (0,_github_repo_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .inRepo */ .u)(run.repo, part), 'read the tags'));
    const isOwn = (tag) => tag.sha === terms.sha && (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isMadeFor */ .pb)(tag, issue.number);
    const existing = terms.version === undefined ? tags.find(isOwn) : tags[0];
    if (existing && existing.sha !== terms.sha)
        throw (0,_approval_version_js__WEBPACK_IMPORTED_MODULE_2__/* .tagConflict */ .TD)(existing, terms.sha);
    if (existing)
        return { name: existing.name, made: isOwn(existing) };
    const name = terms.version === undefined ? (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .nextTag */ .Eh)(terms.tag, tags) : (0,_approval_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .tagFor */ .gY)(terms.tag, terms.version);
    const message = (0,_approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_1__/* .tagMessage */ .ib)(terms, verdict, name, issue.url);
    return {
        name,
        made: true,
        annotation: await (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .createAnnotation */ .oJ)(github, run.repo, { name, sha: terms.sha, message }),
    };
}
async function makeTag(execution, first) {
    const { github, run } = execution.step;
    for (let attempt = 1; attempt <= TRIES; attempt++) {
        const tag = (attempt === 1 ? first : undefined) ?? (await prepareTag(execution.session));
        if (!tag)
            throw new RangeError(`Stage ${execution.stage} makes no tag.`);
        const { name, made, annotation } = tag;
        if (annotation && !(await (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .createRef */ ._3)(github, run.repo, `refs/tags/${name}`, annotation)))
            continue;
        execution.amend({ tag: { name, made } });
        return;
    }
    throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .H('tag_conflict', `Other requests took each of the next ${TRIES} versions first.`);
}


/***/ }),

/***/ 3434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ FactFinder),
  Q: () => (/* binding */ withFacts)
});

// EXTERNAL MODULE: ./src/approval/needs.ts
var approval_needs = __webpack_require__(2418);
// EXTERNAL MODULE: ./src/github/approval/checks.ts
var checks = __webpack_require__(8434);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/approval/closers.ts

/**
 * Whether the token may not read the repository's pull requests or commits. GitHub does not say what such a token is
 * told of a close by a closing keyword, and it may look just like a close by hand.
 */
const closersHiddenLookup = (repo) => ({
    fields: [(0,graphql/* repository */.Jk)(repo, 'pullRequests { totalCount }'), (0,graphql/* repository */.Jk)(repo, 'defaultBranchRef { name }')],
    tolerate: graphql/* isForbidden */.US,
    read: (_, errors) => errors.length > 0,
});

// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/roles.ts
var roles = __webpack_require__(4778);
// EXTERNAL MODULE: ./src/github/teams.ts
var teams = __webpack_require__(4769);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/github/originals.ts
var originals = __webpack_require__(5719);
// EXTERNAL MODULE: ./src/github/thread.ts
var thread = __webpack_require__(703);
// EXTERNAL MODULE: ./src/state/thread.ts
var state_thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
;// CONCATENATED MODULE: ./src/actions/approval/other-issues.ts










/** How many of an environment's approved requests are read for `exclusive`, starting with the one that changed last. */
const RECENT_DEPLOYS = 10;
const to = 'look at the other issues';
/** Two queries of one point each, unless dozens of requests are pending. `requests` are not read again. */
async function findOtherIssues(step, trust, { labels, targets }, requests) {
    if (labels.length + targets.length === 0)
        return { labelled: new Map(), otherRequests: requests };
    const { github, run } = step;
    const { newest, pending, approved, ...byLabel } = await (0,lookup/* ask */.kA)(github, {
        newest: (0,issues/* listingLookup */.du)(run.repo, 30),
        pending: targets.length > 0
            ? (0,issue_lists/* filteredLookup */.Oq)(github, run.repo, { label: (0,sync_issue/* labelFor */.gt)('pending'), atLeast: requests.length })
            : (0,lookup/* known */.eO)([]),
        approved: targets.length > 0 ? approvedPage(step) : (0,lookup/* known */.eO)({ issues: [] }),
        ...Object.fromEntries(labels.map((label, at) => [
            `label${at}`,
            (0,issue_lists/* filteredLookup */.Oq)(github, run.repo, { label, openOnly: true }, 1),
        ])),
    }, { to });
    const unread = (summaries) => (0,find/* candidates */.Xi)(summaries, trust, (terms) => targets.some((target) => mayDeploy(terms, target))).filter((number) => !requests.some(({ thread }) => thread.number === number));
    const listed = unread([
        ...newest.issues,
        ...pending,
        ...(await recentDeploys(step, trust, approved, targets)),
    ]);
    const { unlisted, threads } = await (0,lookup/* ask */.kA)(github, {
        unlisted: (0,issues/* bareUnlistedLookup */.zB)(github, run.repo, newest),
        threads: (0,thread/* bareThreadsLookup */.El)(github, run.repo, listed),
    }, { to });
    // An issue that no list shows yet is read whole if it may be such a request, or may have such a label.
    const lateRequests = unread(unlisted.issues).filter((number) => !listed.includes(number));
    const lateOpen = unlisted.issues
        .filter(({ open }) => open && labels.length > 0)
        .map(({ number }) => number);
    const late = await (0,thread/* readThreads */._f)(github, run.repo, [...lateRequests, ...lateOpen]);
    const labelled = labels.flatMap((label, at) => {
        const [issue] = [
            ...(byLabel[`label${at}`] ?? []),
            ...late.filter((thread) => thread.open && (0,state_thread/* labelOf */.Wy)(thread, label)),
            ...newest.issues.filter(({ open, labels }) => open && labels.some((name) => (0,state_thread/* sameLogin */.Up)(name, label))),
        ];
        return issue ? [[label, issue.number]] : [];
    });
    const others = await (0,find/* requestsIn */.q)(step, [...late.filter(({ number }) => lateRequests.includes(number)), ...threads], trust);
    // A claim is known by its comment's first text, until the state holds it.
    const live = await (0,originals/* withOriginals */.X)(github, others.flatMap(({ state, thread }) => ((0,approval_state/* isOver */.PU)(state) ? [] : thread)));
    const whole = others.map(({ state, thread }) => ({
        state,
        thread: live.find(({ number }) => number === thread.number) ?? thread,
    }));
    return { labelled: new Map(labelled), otherRequests: [...requests, ...whole] };
}
const mayDeploy = (terms, target) => (0,approval_terms/* isPlaceholder */.wK)(terms) || terms.stages.some((_, stage) => (0,approval_terms/* targetOf */.$r)(terms, stage) === target);
const approvedPage = ({ run }, cursor) => (0,issue_lists/* summariesLookup */.bz)(run.repo, { label: (0,sync_issue/* labelFor */.gt)('approved'), size: 50, byChange: true, cursor });
/** They are looked for among the 100 approved requests that changed last, of which the first page usually does. */
async function recentDeploys(step, trust, { issues, cursor }, targets) {
    const among = (approved) => targets.map((target) => approved
        .filter((summary) => (0,find/* candidates */.Xi)([summary], trust, (terms) => mayDeploy(terms, target)).length > 0)
        .slice(0, RECENT_DEPLOYS));
    const found = among(issues);
    if (cursor === undefined || found.every(({ length }) => length === RECENT_DEPLOYS))
        return found.flat();
    const older = await (0,lookup/* askFor */.dq)(step.github, approvedPage(step, cursor), to);
    return among([...issues, ...older.issues]).flat();
}

;// CONCATENATED MODULE: ./src/actions/approval/facts.ts








const CLOSERS_HIDDEN = `A merge that closes a sub-issue may pass for its merger's approval. Add "pull-requests: read" and "contents: read" to the job's permissions:, or set require_approval_comment.`;
/** Looks up what judging needs, for any number of requests at once. It asks about a team or a person only once. */
class FactFinder {
    step;
    trust;
    teams = new Map();
    roles;
    others;
    askedOfClosers = false;
    asked = new Set();
    constructor(step, trust) {
        this.step = step;
        this.trust = trust;
        this.roles = new roles/* Roles */.Y(step.github, step.run.repo);
    }
    async find(requests) {
        const { step } = this;
        const { github, run } = step;
        const needs = requests.map(approval_needs/* needsOf */.h);
        const all = (key) => [
            ...new Set(needs.flatMap((each) => each[key])),
        ];
        const teams = all('teams').filter((team) => !this.asked.has(team));
        const people = all('people');
        const asksOfClosers = !this.askedOfClosers && needs.some(({ closers }) => closers);
        const found = await (0,lookup/* ask */.kA)(github, {
            teams: (0,reach/* membersLookup */.Y)(step, teams),
            roles: this.roles.list(people.map(({ person }) => person)),
            checks: (0,checks/* checksLookup */.c)(github, run.repo, all('commits')),
            closersHidden: asksOfClosers ? closersHiddenLookup(run.repo) : (0,lookup/* known */.eO)(false),
        }, { to: 'look up what the policy asks about' });
        if (found.closersHidden)
            step.log.warning(CLOSERS_HIDDEN);
        this.askedOfClosers ||= asksOfClosers;
        for (const [team, members] of found.teams)
            this.teams.set(team, members);
        for (const team of teams)
            this.asked.add(team);
        for (const { person, roles } of people)
            await this.roles.confirm(person, roles);
        if (!this.others || !requests.every(approval_needs/* isPastGuards */.x))
            this.others = await findOtherIssues(step, this.trust, { labels: all('labels'), targets: all('targets') }, requests);
        return { teams: this.teams, roles: this.roles.found, checks: found.checks, ...this.others };
    }
}
/** Fails if the request needs a team that the token could not read. */
function withFacts(request, facts) {
    const hidden = (0,approval_needs/* needsOf */.h)(request).teams.find((team) => !facts.teams.has(team));
    if (hidden !== undefined)
        throw (0,teams/* unreadableTeam */.B)(hidden);
    return { ...request, facts };
}


/***/ }),

/***/ 6788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H_: () => (/* binding */ firstTermsIn),
/* harmony export */   Rh: () => (/* binding */ findRequest),
/* harmony export */   S8: () => (/* binding */ subIssuesOf),
/* harmony export */   Vk: () => (/* binding */ stillThere),
/* harmony export */   Xi: () => (/* binding */ candidates),
/* harmony export */   fB: () => (/* binding */ firstStateIn),
/* harmony export */   lU: () => (/* binding */ worthOpening),
/* harmony export */   nF: () => (/* binding */ withSubIssues),
/* harmony export */   q: () => (/* binding */ requestsIn),
/* harmony export */   zT: () => (/* binding */ requestIn)
/* harmony export */ });
/* harmony import */ var _approval_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3893);
/* harmony import */ var _approval_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2641);
/* harmony import */ var _approval_sub_issue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6439);
/* harmony import */ var _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46);
/* harmony import */ var _github_issue_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1889);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(703);
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8848);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9025);
/* harmony import */ var _state_trust_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4715);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1697);











/** The state that Docket first wrote in an issue. It says where to look, and is never acted on. */
function firstStateIn(summary, format, trust) {
    const line = (0,_state_trust_js__WEBPACK_IMPORTED_MODULE_10__/* .trusts */ .i)(trust, summary.author) ? (0,_state_block_js__WEBPACK_IMPORTED_MODULE_7__/* .blockLine */ .yC)(summary.firstBody) : undefined;
    const block = line === undefined ? 'none' : (0,_state_block_js__WEBPACK_IMPORTED_MODULE_7__/* .readBlock */ .Gr)(line, trust.keys);
    const fits = typeof block !== 'string' && block.kind === format.kind && block.v <= format.version;
    return fits ? format.open(block.data, block.v) : undefined;
}
const firstTermsIn = (summary, trust) => firstStateIn(summary, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust)?.terms;
/** The numbers of the issues whose first terms fit, newest first. */
const candidates = (summaries, trust, fits) => [
    ...new Set(summaries.flatMap((summary) => {
        const terms = firstTermsIn(summary, trust);
        return terms && fits(terms, summary) ? summary.number : [];
    })),
].sort((a, b) => b - a);
/**
 * The numbers less those whose stored state is surely not worth opening. Opening costs a point for each request, and
 * this look one for dozens. A state that cannot be read here is kept, so that opening it names the fault.
 */
async function worthOpening(step, numbers, trust, isWorth) {
    if (numbers.length < 2)
        return [...numbers];
    const threads = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .askFor */ .dq)(step.github, (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .bareThreadsLookup */ .El)(step.github, step.run.repo, numbers), 'read the requests');
    const passed = threads.filter((thread) => {
        try {
            const reading = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_8__/* .readState */ .un)(thread, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust);
            return reading.kind === 'stored' && !isWorth(reading.state);
        }
        catch (error) {
            if (error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .H)
                return false;
            throw error;
        }
    });
    return numbers.filter((number) => !passed.some((thread) => thread.number === number));
}
/** The request in an issue, if it holds one. */
async function requestIn(step, issue, trust) {
    const opened = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .openState */ .Gf)(step.github, step.run.repo, issue, _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P, trust);
    if (!opened)
        return undefined;
    const { state, intact, uncheckedAfter = issue.number } = opened;
    const earlier = await (0,_github_issue_index_js__WEBPACK_IMPORTED_MODULE_4__/* .issuesBetween */ .$)(step.github, step.run.repo, uncheckedAfter, issue.number);
    const duplicateOf = candidates(earlier, trust, (other) => (0,_approval_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .isDuplicate */ .KD)(state.terms, other)).at(-1);
    return { thread: opened.issue, state, intact, duplicateOf };
}
const subIssuesOf = ({ state }) => Object.values(state.subIssues);
/** The request in an issue, or the one that a sub-issue belongs to. */
async function findRequest(step, number) {
    const { github, run } = step;
    const lookups = {
        viewer: _github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .viewer */ .lJ,
        thread: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .threadLookup */ .BF)(github, run.repo, number),
        labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .labelsLookup */ .w9)(run.repo, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_LABELS */ .In),
    };
    const { thread, labels, ...found } = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(github, lookups, { to: `read #${number}` });
    if (!thread)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .H('issue_not_found', `There is no issue #${number}. Check the input "issue_number".`);
    const trust = step.trust(found.viewer);
    const loaded = await requestIn(step, thread, trust);
    if (loaded)
        return { loaded, context: { trust, labels } };
    const link = (await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .openState */ .Gf)(github, run.repo, thread, _approval_sub_issue_js__WEBPACK_IMPORTED_MODULE_2__/* .subIssueFormat */ .dH, trust))?.state;
    const parent = link && link.parent < number ? await findRequest(step, link.parent) : undefined;
    return parent && subIssuesOf(parent.loaded).includes(number) ? parent : undefined;
}
/** The request in an issue that is known to have held one. */
async function stillThere(step, number, thread, trust) {
    if (!thread)
        throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .H('issue_not_found', `#${number} has been deleted or transferred. Make a new request.`);
    const loaded = await requestIn(step, thread, trust);
    if (!loaded)
        throw (0,_state_history_js__WEBPACK_IMPORTED_MODULE_8__/* .unverified */ .Qs)(thread, 'it no longer holds a request.');
    return loaded;
}
/** Reads a request again in one query with its sub-issues, so that a vote in one is never seen without an earlier denial in another. */
async function withSubIssues(step, request, trust) {
    const { number } = request.thread;
    const numbers = subIssuesOf(request);
    if (numbers.length === 0)
        return { loaded: request, threads: [] };
    const threads = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .readThreads */ ._f)(step.github, step.run.repo, [...numbers, number]);
    const loaded = await stillThere(step, number, threads.find((thread) => thread.number === number), trust);
    return subIssuesOf(loaded).every((each) => numbers.includes(each))
        ? { loaded, threads }
        : withSubIssues(step, loaded, trust);
}
/** The requests that these issues hold, without duplicates. */
async function requestsIn(step, threads, trust) {
    const requests = [];
    for (const thread of threads) {
        const loaded = await requestIn(step, thread, trust);
        if (loaded && loaded.duplicateOf === undefined)
            requests.push(loaded);
    }
    return requests;
}


/***/ }),

/***/ 3599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ notify)
});

// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/approval/text/chat-services.ts

/**
 * Fits every service once it is escaped. Slack takes 3,000 characters in a section, and an escape there is five.
 * Discord takes 2,000, Teams 28 KB and Google Chat 32,000 bytes.
 */
const MAX_TEXT = 600;
const labelOf = ({ number }) => `Open #${number}`;
/** A zero-width space breaks up whatever would call a channel, or make a link in Markdown. */
const withBreaks = (text) => text.replace(/@|\](?=\()/g, '$&\u200B');
const withEntities = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
/** For a service that Docket does not know, and so with the precautions that suit most. */
const plainBody = (text, { url }) => ({
    text: `${withBreaks(withEntities(text))} ${url}`,
});
/** The webhooks of Slack's Workflow Builder are under other paths. They take flat variables, and so the plain body. */
const slack = {
    address: /^hooks\.slack(-gov)?\.com\/services\//,
    body: (text, issue) => ({
        // With blocks, `text` shows only in notifications.
        ...plainBody(text, issue),
        mrkdwn: false,
        unfurl_links: false,
        blocks: [
            { type: 'section', text: { type: 'plain_text', text: withEntities(text), emoji: false } },
            { type: 'context', elements: [{ type: 'mrkdwn', text: `<${issue.url}|${labelOf(issue)}>` }] },
        ],
    }),
};
const teams = {
    address: /^[^/]+\.(logic\.azure\.(com|us)|api\.powerplatform\.com|api\.[a-z]+\.powerplatform\.microsoft\.us)\//,
    body: (text, issue) => ({
        type: 'message',
        // A Logic App or a flow of someone's own has the same kind of address, and may read `text`.
        ...plainBody(text, issue),
        attachments: [
            {
                contentType: 'application/vnd.microsoft.card.adaptive',
                contentUrl: null,
                content: {
                    $schema: 'http://adaptivecards.io/schemas/adaptive-card.json',
                    type: 'AdaptiveCard',
                    version: '1.2',
                    // A TextRun, unlike a TextBlock, reads no Markdown. It does read functions, such as {{DATE(…)}}.
                    body: [
                        {
                            type: 'RichTextBlock',
                            inlines: [{ type: 'TextRun', text: text.replace(/\{(?=\{)|<(?=\/?at\b)/gi, '$&\u200B') }],
                        },
                    ],
                    actions: [{ type: 'Action.OpenUrl', title: labelOf(issue), url: issue.url }],
                },
            },
        ],
    }),
};
/** An address that ends in `/slack` asks Discord to read `text`, and so gets the plain body. */
const discord = {
    address: /^((canary|ptb)\.)?discord(app)?\.com\/api\/(v\d+\/)?webhooks\/[^/]+\/[^/]+\/?$/,
    body: (text, issue) => ({
        // The angle brackets around an address turn its preview off.
        content: `${withBreaks(text.replace(/[\\*_~`|<[\]]|:(?=\S)/g, '\\$&'))} [${labelOf(issue)}](<${issue.url}>)`,
        allowed_mentions: { parse: [] },
    }),
};
/** Google Chat has no escapes, so each character of its markup gives way to one that looks like it. */
const LOOKALIKES = {
    '<': '‹',
    '>': '›',
    '*': '∗',
    _: '＿',
    '~': '∼',
    '`': 'ˋ',
};
const googleChat = {
    address: /^chat\.googleapis\.com\//,
    body(text, issue) {
        const shown = text.replace(/[<>*~`]|(?<![a-z\d])_|_(?![a-z\d])/gi, (mark) => LOOKALIKES[mark] ?? mark);
        return { text: `${withBreaks(shown)} <${issue.url}|${labelOf(issue)}>` };
    },
};
function chatBody(webhook, text, issue) {
    const url = URL.canParse(webhook) ? new URL(webhook) : undefined;
    const service = url &&
        [slack, teams, discord, googleChat].find(({ address }) => address.test(url.hostname + url.pathname));
    return service ? service.body((0,markdown/* shorten */.ml)((0,markdown/* oneLine */.TN)(text), MAX_TEXT), issue) : plainBody((0,markdown/* oneLine */.TN)(text), issue);
}

// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/words.ts
var words = __webpack_require__(5358);
;// CONCATENATED MODULE: ./src/approval/text/chat.ts



function chatText(terms, news) {
    const subject = [terms.workflow, terms.version, terms.environment && `to ${terms.environment}`]
        .filter(Boolean)
        .join(' ');
    if (news === 'requested')
        return `${words/* ICONS */.Ze.pending} ${terms.requester.login} asks for approval of ${subject}.`;
    if (news === 'reminder')
        return `⏰ ${subject} is still waiting for approval.`;
    if (news === 'escalation')
        return `📣 ${subject} has waited too long, and more people may now approve it.`;
    const what = terms.pipeline ? `${subject}, stage ${(0,approval_terms/* stageAt */.ek)(terms, news.stage).name},` : subject;
    if (!('approvals' in news)) {
        const ended = { success: 'succeeded', failure: 'failed', cancelled: 'was cancelled' }[news.outcome];
        return `${news.outcome === 'success' ? '🚀' : '⚠️'} The deploy of ${what} ${ended}.`;
    }
    const { outcome, approvals, ending, cause } = news;
    const votes = outcome === 'approved' ? approvals : ending && cause !== 'docket' ? [ending] : [];
    const by = votes.length > 0 ? ` by ${(0,markdown/* series */.Ul)(votes.map(({ by }) => by.login))}` : '';
    return `${words/* ICONS */.Ze[outcome]} ${what} is ${outcome}${by}${outcome === 'denied' && ending?.note ? `: ${ending.note}` : '.'}`;
}

// EXTERNAL MODULE: ./src/http/request.ts
var request = __webpack_require__(7777);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
;// CONCATENATED MODULE: ./src/actions/approval/notify.ts




/** Tells the chat webhook, if there is one. Its address is a secret, so no warning quotes an error about it. */
async function notify(step, { state, thread }, news) {
    const url = step.inputs.text('notify_url');
    if (url === undefined)
        return;
    try {
        const body = JSON.stringify(chatBody(url, chatText(state.terms, news), thread));
        const headers = { 'content-type': 'application/json' };
        const { status } = await (0,request/* request */.E)(url, { method: 'POST', headers, body }, 10 * time/* SECOND */.Z2);
        if (status >= 300)
            step.log.warning(`notify_url answered ${status}, so the chat was not told.`);
    }
    catch {
        step.log.warning('notify_url could not be reached, so the chat was not told. Check that it is a whole address.');
    }
}


/***/ }),

/***/ 4373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u3: () => (/* binding */ answerFor),
  PA: () => (/* binding */ dryRun),
  md: () => (/* binding */ dryRunOf),
  yI: () => (/* binding */ failUnlessApproved),
  Eg: () => (/* binding */ notARequest),
  Bg: () => (/* binding */ resultOf)
});

// EXTERNAL MODULE: ./src/approval/job.ts
var job = __webpack_require__(4020);
// EXTERNAL MODULE: ./src/approval/order.ts
var order = __webpack_require__(6251);
// EXTERNAL MODULE: ./src/approval/remember.ts
var remember = __webpack_require__(6364);
// EXTERNAL MODULE: ./src/approval/roles.ts
var roles = __webpack_require__(7698);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/answer.ts





const answer = (request, progress, caller) => (0,roles/* rightsOf */.DY)(caller).asks
    ? { ...standingOf(progress, caller), decided: [] }
    : newsOf(request, progress, caller);
/** For a step that decides: an outcome is said only when it is done, and only by its reporter. */
function newsOf(request, progress, caller) {
    const { terms, decisions, closed } = progress.state;
    const isReporter = ({ reporter, stage }) => (0,roles/* rightsOf */.DY)(caller).outputs === 'all' ||
        (!terms.oneStep && (0,job/* isOwn */.NP)(reporter, caller.job) && caller.stages.includes(stage));
    // Nothing more is deployed of an approval whose tag is deleted, or that a veto is now known to have come before.
    const stands = (decision) => !closed?.deletedTag && (0,remember/* overtakenVetoes */.IQ)(progress.state, [decision]).length === 0;
    const decided = decisions.filter((decision) => decision.done && isReporter(decision) && stands(decision));
    const about = decided.at(-1);
    if (about && !(0,approval_state/* isFinal */.dR)(terms, about))
        return { status: 'pending', reason: 'stage_approved', about, decided };
    if (about) {
        const timedOut = caller.role === 'gate' && about.reason === 'timed_out';
        return { status: timedOut ? 'timeout' : about.outcome, reason: about.reason, about, decided };
    }
    if (!caller.stages.includes(progress.stage))
        return { status: 'skipped', reason: 'request_mismatch', decided };
    if (progress.outcome === 'pending') {
        const reason = progress.verdict
            ? 'reported_elsewhere'
            : (fateOfTrigger(request, progress) ?? whyPending(progress));
        return {
            status: 'pending',
            reason: caller.role === 'requester' && reason === 'awaiting_votes' ? 'requested' : reason,
            decided,
        };
    }
    const { triggeringComment } = request;
    const old = progress.phase === 'done' &&
        !(triggeringComment && (0,order/* surelyBefore */.UZ)(triggeringComment, progress.verdict.claim));
    return { status: 'skipped', reason: old ? 'already_decided' : 'reported_elsewhere', decided };
}
/**
 * For a step that asks. An approval that is not done is an answer only if its last vote settled it, since then no
 * later denial can count. One that is provisional or has failed can still be denied, so it is pending.
 */
function standingOf(progress, { stages, role }) {
    const { state, stage: open, verdict, phase } = progress;
    const stage = stages.at(-1) ?? open;
    const about = stage < open
        ? state.decisions[stage]
        : stage === open || verdict?.outcome !== 'approved'
            ? verdict
            : undefined;
    const unfinished = about?.outcome === 'approved' && stage === open && phase !== 'done';
    if (!about || (unfinished && (about.provisional ?? (phase === 'failed' || role === 'reporter'))))
        return { status: 'pending', reason: whyPending(progress) };
    // An automatic stage is approved along with the one before it, and so before that one's deploy can fail.
    const failedBefore = state.terms.stages.some((_, earlier) => earlier < stage && (0,approval_state/* hasFailed */.WN)((0,approval_state/* lastReport */.PQ)(state, earlier)));
    if (about.outcome === 'approved' &&
        failedBefore &&
        !about.override &&
        !(0,approval_state/* lastReport */.PQ)(state, stage) &&
        role !== 'reporter')
        return { status: 'pending', reason: 'stage_failed' };
    if (state.closed?.deletedTag && role !== 'reporter')
        return { status: 'tag_deleted', reason: 'closed_after_decision', about };
    return { status: about.outcome, reason: unfinished ? 'not_carried_out' : about.reason, about };
}
function whyPending({ phase, holds, tally, verdict }) {
    if (phase === 'planned')
        return 'placeholder';
    if (verdict)
        return 'not_carried_out';
    return holds[0]?.reason ?? (tally?.needsRevote.length ? 'awaiting_revote' : 'awaiting_votes');
}
/** What became of the comment or close that started the run, if it decided nothing. */
function fateOfTrigger({ triggeringComment, triggeringClose }, progress) {
    const ruling = progress.judged.findLast(({ event }) => event.close ? event.thread.number === triggeringClose?.issue : (0,order/* isSameComment */.kx)(event, triggeringComment))?.ruling;
    if (ruling?.kind === 'refuse')
        return ruling.reason;
    if (ruling?.kind === 'revoke')
        return 'vote_revoked';
    return ruling?.kind === 'approve' && whyPending(progress) === 'awaiting_votes' ? 'vote_counted' : undefined;
}

// EXTERNAL MODULE: ./src/approval/external-effects.ts
var external_effects = __webpack_require__(1395);
// EXTERNAL MODULE: ./src/approval/outputs.ts
var outputs = __webpack_require__(5705);
// EXTERNAL MODULE: ./src/approval/plan.ts + 1 modules
var plan = __webpack_require__(7638);
// EXTERNAL MODULE: ./src/approval/terms.ts
var terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/replies.ts
var replies = __webpack_require__(7143);
// EXTERNAL MODULE: ./src/approval/text/verdicts.ts
var verdicts = __webpack_require__(4673);
// EXTERNAL MODULE: ./src/state/effects.ts
var effects = __webpack_require__(3255);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/dry-run.ts
var dry_run = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
;// CONCATENATED MODULE: ./src/actions/approval/result.ts











/** Turns an answer into a step's outputs and summary. */
const answerFor = ({ request, progress }, caller) => answer(request, progress, caller);
/** `lead` is a sentence that goes before the request's progress. */
function resultOf({ request: { thread, state }, progress }, { status, reason, about, decided }, lead = status === 'skipped' ? 'This run has nothing to report.' : undefined) {
    const verdict = about ?? progress.verdict;
    const how = verdict
        ? (0,verdicts/* verdictText */.nt)(state.terms, verdict)
        : progress.phase === 'planned'
            ? 'It has no commit yet.'
            : (0,replies/* statusText */.qS)(progress);
    const text = [lead, how].filter(Boolean).join(' ');
    const message = (0,markdown/* unmarked */.u7)(text.split('\n', 1).join(''));
    return {
        status,
        reason,
        summary: (0,markdown/* paragraphs */.qN)(text, `[#${thread.number}](${thread.url})`),
        outputs: { ...(0,outputs/* outputsOf */.Y)(thread, progress, about, decided), message },
    };
}
/** Prints the writes that a run would begin with. */
function dryRunOf({ step, request, progress }, caller) {
    const command = (0,plan/* next */.K)(request, caller, progress);
    const { verdict, state, stage } = progress;
    const { promotions, dispatches } = (0,terms/* stageAt */.ek)(state.terms, stage);
    const claims = command?.kind === 'write' && command.purpose === 'claim';
    const external = (verdict && claims ? (0,external_effects/* externalEffectsOf */.Nq)(state, verdict) : []).flatMap((effect) => {
        if (effect.kind === 'tag')
            return `tag ${state.terms.sha.slice(0, 7)}`;
        if (effect.kind === 'promote')
            return promotions.map(({ path }) => `promote in ${path}`);
        const dispatch = effect.kind === 'dispatch' ? dispatches[effect.index] : undefined;
        return dispatch ? `start ${dispatch.workflow ?? dispatch.event ?? ''}` : [];
    });
    const lines = [
        ...(command?.kind === 'write' ? command.effects.map(effects/* describeEffect */.xU) : []),
        ...external,
        ...(verdict && claims ? [`record it as ${verdict.outcome}`] : []),
    ];
    return { ...dryRun(step, lines), outputs: (0,outputs/* outputsOf */.Y)(request.thread, progress, undefined, []) };
}
function dryRun(step, lines) {
    (0,dry_run/* isDryRun */.v)(step, lines);
    return (0,actions_step/* skipped */.h)('dry_run', (0,markdown/* paragraphs */.qN)('Nothing was written.', lines.map((line) => `- Would ${(0,markdown/* code */.aY)(line)}`).join('\n')));
}
const notARequest = (number) => (0,actions_step/* skipped */.h)('not_a_request', `#${number} is not an approval request.`, {
    issue_number: number,
    decisions: '[]',
});
/** Applies `fail_unless_approved`. `usually` is its default. */
function failUnlessApproved(step, result, usually = false) {
    const { status, reason, outputs, summary } = result;
    const fails = (step.inputs.flag('fail_unless_approved') ?? usually) && status !== 'approved';
    const why = `${String(outputs?.message ?? summary)} ${String(outputs?.issue_url ?? '')}`.trim();
    return fails ? { failure: `Not approved: ${status} (${reason}). ${why}`, ...result } : result;
}


/***/ }),

/***/ 295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ snapshotOf),
/* harmony export */   e: () => (/* binding */ RequestSession)
/* harmony export */ });
/* harmony import */ var _approval_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3893);
/* harmony import */ var _approval_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9080);
/* harmony import */ var _approval_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5343);
/* harmony import */ var _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(703);
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3255);
/* harmony import */ var _issue_writer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7838);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3434);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6788);










/** A request before anything outside its threads is known. `threads` holds its sub-issues, and perhaps others. */
const snapshotOf = (step, { thread, state, intact }, context, threads) => ({
    tried: _approval_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .NOTHING_TRIED */ .R0,
    ...context,
    thread,
    state,
    stored: intact ? state : undefined,
    facts: _approval_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_FACTS */ .Kj,
    now: step.clock.now(),
    subThreads: new Map(Object.entries(state.subIssues).flatMap(([stage, number]) => threads.filter((each) => each.number === number).map((each) => [Number(stage), each]))),
});
/** Two runs could rewrite the body for ever, each to merge the other's last write. The edit history holds both anyway. */
const MAX_REPAIRS = 3;
/** One request as this run last saw it. Each write brings the view up to date, and nothing once known is forgotten. */
class RequestSession {
    step;
    request;
    duplicateOf;
    finder;
    progress;
    writer;
    /** The dispatches, as `stage:index`, that this step has sent or may have. */
    dispatched = new Set();
    /** Writes of the body since it last held the whole state. */
    repairs = 0;
    constructor(step, request, 
    /** Set if the issue only repeats that one. */
    duplicateOf, finder = new _facts_js__WEBPACK_IMPORTED_MODULE_7__/* .FactFinder */ .V(step, request.trust)) {
        this.step = step;
        this.request = request;
        this.duplicateOf = duplicateOf;
        this.finder = finder;
        this.writer = new _issue_writer_js__WEBPACK_IMPORTED_MODULE_6__/* .IssueWriter */ .Du(step, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .isOptional */ .dK);
        this.progress = (0,_approval_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .progressOf */ .j)(request);
        this.request = { ...request, state: this.progress.state };
    }
    static async open(step, number) {
        const found = await (0,_find_js__WEBPACK_IMPORTED_MODULE_8__/* .findRequest */ .Rh)(step, number);
        return found && RequestSession.of(step, found.loaded, found.context);
    }
    static async of(step, loaded, context) {
        const finder = new _facts_js__WEBPACK_IMPORTED_MODULE_7__/* .FactFinder */ .V(step, context.trust);
        const whole = await (0,_find_js__WEBPACK_IMPORTED_MODULE_8__/* .withSubIssues */ .nF)(step, loaded, context.trust);
        const request = snapshotOf(step, whole.loaded, context, whole.threads);
        return new RequestSession(step, (0,_facts_js__WEBPACK_IMPORTED_MODULE_7__/* .withFacts */ .Q)(request, await finder.find([request])), loaded.duplicateOf, finder);
    }
    /** `afresh` also asks again who is in a team, which after a long wait may have changed. */
    async reload(afresh = false) {
        const { github, run } = this.step;
        const { number } = this.request.thread;
        if (afresh)
            this.finder = new _facts_js__WEBPACK_IMPORTED_MODULE_7__/* .FactFinder */ .V(this.step, this.request.trust);
        const lookups = {
            thread: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .threadLookup */ .BF)(github, run.repo, number),
            labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .labelsLookup */ .w9)(run.repo, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_LABELS */ .In),
        };
        const { thread, labels } = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .ask */ .kA)(github, lookups, { to: `read #${number}` });
        await this.see(await (0,_find_js__WEBPACK_IMPORTED_MODULE_8__/* .stillThere */ .Vk)(this.step, number, thread, this.request.trust), labels);
    }
    /** After a rate limit or an outage: reads the request afresh, and counts no earlier failure against a write. */
    async startOver() {
        this.writer = new _issue_writer_js__WEBPACK_IMPORTED_MODULE_6__/* .IssueWriter */ .Du(this.step, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .isOptional */ .dK);
        this.noteTried({ givenUp: [], failed: undefined });
        await this.reload(true);
    }
    /** Takes the time, and any change of the state. The next checkpoint stores it. */
    remember(state = this.request.state) {
        const request = { ...this.request, state, now: this.step.clock.now() };
        this.progress = (0,_approval_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .progressOf */ .j)(request);
        this.request = { ...request, state: this.progress.state };
    }
    noteTried(change) {
        this.request = { ...this.request, tried: { ...this.request.tried, ...change } };
    }
    /** Writes what `plan` asks for, until the request that is read back leaves it nothing to ask. */
    async apply(plan) {
        for (let effects; (effects = (0,_approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .worthTrying */ .yO)(this.request.tried.givenUp, plan(this.request))).length > 0;)
            await this.write(effects);
    }
    /** Stores the state before anything is built on it. */
    save() {
        return this.apply((request) => ((0,_approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .isSaved */ .Gs)(request) ? [] : (0,_approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .checkpoint */ .Fn)(request, this.progress)));
    }
    /**
     * Sends effects and reads the request back, in one request where it can. `extraQuery` is asked along with it.
     * Some of the effects may not have happened, so plan again from what is there.
     */
    async write(effects, extraQuery) {
        const { github, run } = this.step;
        const fields = `${(0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .threadFields */ .AT)()} repository { ${(0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .labelFields */ .Mj)(_approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_LABELS */ .In)} ${extraQuery?.fields ?? ''} }`;
        if (effects.some((effect) => effect.kind === 'edit' && effect.body !== undefined))
            this.repairs++;
        const { issue: node } = await this.writer.send(effects, fields);
        this.noteTried({ givenUp: [...this.writer.skipped] });
        const { thread, trust } = this.request;
        const read = node?.number === thread.number && (await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .threadOf */ .uu)(github, run.repo, node));
        if (!read || (0,_state_effects_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(thread.log, read.log, effects)) {
            await this.reload();
            return undefined;
        }
        await this.see(await (0,_find_js__WEBPACK_IMPORTED_MODULE_8__/* .stillThere */ .Vk)(this.step, thread.number, read, trust), (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .labelsIn */ .xS)(node.repository));
        return extraQuery?.read(node.repository);
    }
    async see(read, labels) {
        const known = this.request;
        const { loaded, threads } = await (0,_find_js__WEBPACK_IMPORTED_MODULE_8__/* .withSubIssues */ .nF)(this.step, read, known.trust);
        if (loaded.intact)
            this.repairs = 0;
        const request = {
            ...snapshotOf(this.step, loaded, { ...known, labels }, threads),
            state: _approval_format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P.merge(loaded.state, known.state),
            stored: loaded.intact || this.repairs >= MAX_REPAIRS ? loaded.state : undefined,
        };
        this.request = (0,_facts_js__WEBPACK_IMPORTED_MODULE_7__/* .withFacts */ .Q)(request, await this.finder.find([request]));
        this.remember();
    }
}


/***/ }),

/***/ 774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ LEASE),
/* harmony export */   Eo: () => (/* binding */ claimKey),
/* harmony export */   WA: () => (/* binding */ hasLapsed),
/* harmony export */   dv: () => (/* binding */ postedClaims),
/* harmony export */   pW: () => (/* binding */ holdersOf)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4020);



const LEASE = 15 * _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
/** The claim of a waiting `check` lapses sooner, because the run that is to report waits for it. */
const hasLapsed = ({ at, quiet }, now) => now >= Date.parse(at) + (quiet ? _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY : LEASE);
const claimKey = (stage, { job, quiet }) => [stage, quiet ? 'quiet' : 'reports', job.id, job.attempt, job.process, job.step].join(':');
/** The claims to a stage that stand in the thread. */
const postedClaims = ({ thread, trust }, stage) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(thread, 'decision', trust).flatMap(({ comment, key }) => {
    const [index, role, id = '', attempt = 0, process = '', step = ''] = key.split(':');
    const job = { id, step, attempt: Number(attempt), process };
    const claim = { at: comment.at, id: comment.id, job, ...(role === 'quiet' && { quiet: true }) };
    return Number(index) === stage ? { claim, comment } : [];
});
/** The claims that have held a stage in turn, from the one that was last recorded. The last is the holder. */
function holdersOf(request, stage) {
    const recorded = request.state.decisions[stage];
    const holders = recorded ? [recorded.claim] : [];
    for (const { claim } of recorded?.done ? [] : postedClaims(request, stage)) {
        const holder = holders.at(-1);
        if (holder && claim.id <= holder.id)
            continue;
        const stopped = holder === recorded?.claim && recorded?.stopped;
        if (!holder || stopped || (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .NP)(holder.job, claim.job) || hasLapsed(holder, Date.parse(claim.at)))
            holders.push(claim);
    }
    return holders;
}


/***/ }),

/***/ 802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ commandOf),
/* harmony export */   s: () => (/* binding */ DEFAULT_VOTING)
/* harmony export */ });
/* harmony import */ var _command_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(613);



const DEFAULT_VOTING = {
    approve: ['approve', 'approved', 'lgtm', 'yes'],
    deny: ['deny', 'denied', 'reject', 'rejected', 'no'],
    slashOnly: false,
    react: true,
    help: true,
};
const COMMANDS = ['revoke', 'cancel', 'override', 'status'];
const SIDES = ['deny', 'approve'];
const MAX_NOTE = 300;
/** These also answer questions, so they are votes only as the whole of a comment. */
const EVERYDAY = new Set(['yes', 'no']);
/** What may follow a word and leave its meaning alone. After an approval, a 👎 or a 🤔 does not. */
const HARMLESS_SUFFIX = {
    approve: /^(?:[\s.!*_👍✅✔☑🚀🎉👌🙌💯🚢🙂😀😊🙏❤]|\p{Emoji_Modifier}|\uFE0F|:(?:\+1|thumbsup|shipit|rocket|tada|white_check_mark):)*$/u,
    deny: /^(?:[\s.!*_]|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\uFE0F|:[\w+-]{1,30}:)*$/u,
};
/** Only the first line that the author wrote themselves can approve. Any can deny, cancel or revoke. */
function commandOf(body, voting) {
    const lines = (0,_command_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .authoredLines */ .i)(body);
    const [first, ...rest] = lines.filter((line) => !!line);
    if (first === undefined)
        return undefined;
    const noted = (command) => ({
        kind: command.kind,
        note: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)([command.note, ...rest].join('\n').trim(), MAX_NOTE),
    });
    const alone = rest.length === 0 && !lines.includes(null);
    const opening = commandIn(first, voting) ?? wordIn(first, voting, alone);
    const later = rest.flatMap((line) => commandIn(line, voting) ?? []);
    const said = (wanted) => later.find(({ kind }) => kind === wanted);
    const veto = said('deny') ?? said('cancel') ?? said('revoke');
    if (opening?.kind === 'approve')
        return veto ? UNCLEAR : noted(opening);
    if (opening?.kind === 'deny' || opening?.kind === 'cancel')
        return noted(opening);
    if (veto)
        return { kind: veto.kind, note: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(veto.note, MAX_NOTE) };
    if (opening)
        return opening.kind === 'unclear' ? opening : noted(opening);
    return said('approve') && UNCLEAR;
}
const UNCLEAR = { kind: 'unclear', note: '' };
const unslashed = (word) => word.replace(/^\//, '');
/** Any voting word makes a command, and only a command takes a note on its own line. */
function commandIn(line, voting) {
    const text = line.replace(/^[*_]{1,3}(?=\/)/, '');
    if (!text.startsWith('/'))
        return undefined;
    const names = [
        ...SIDES.flatMap((kind) => voting[kind].map((word) => ({ kind, name: unslashed(word) }))),
        ...COMMANDS.map((kind) => ({ kind, name: kind })),
    ];
    for (const { kind, name } of names) {
        if (text.slice(1, name.length + 1).toLowerCase() !== name)
            continue;
        const [, note] = /^[*_.!,:]{0,8}(?:\s+|$)(.*)/s.exec(text.slice(name.length + 1)) ?? [];
        if (note !== undefined)
            return note.startsWith('?') ? UNCLEAR : { kind, note };
    }
    const [word = ''] = text
        .slice(1)
        .toLowerCase()
        .split(/[^\p{L}-]/u, 1);
    return isNearly(word, [...names.map(({ name }) => name), 'approve', 'deny']) ? UNCLEAR : undefined;
}
function wordIn(line, voting, alone) {
    const text = line.toLowerCase().replace(/^[*_]{1,3}(?=[^\s*_])/, '');
    let nearly = false;
    for (const kind of SIDES) {
        for (const listed of voting[kind]) {
            const word = unslashed(listed);
            const after = text.startsWith(word) ? text.slice(word.length) : undefined;
            if (after === undefined || (EVERYDAY.has(word) && !alone))
                continue;
            const whole = after.length <= 80 && HARMLESS_SUFFIX[kind].test(after);
            if (whole && !voting.slashOnly && listed === word)
                return { kind, note: '' };
            nearly ||=
                !EVERYDAY.has(word) && (whole || (/^[^\p{L}\p{N}]/u.test(after) && !/^[*_\s]*\?/.test(after)));
        }
    }
    const [, lone = ''] = /^([\p{L}-]{1,40})[.!*_]{0,8}$/u.exec(text) ?? [];
    const words = [...voting.approve, ...voting.deny].map(unslashed);
    return nearly || (!EVERYDAY.has(lone) && isNearly(lone, words)) ? UNCLEAR : undefined;
}
/** One slip of the finger: a letter more, fewer or wrong, or letters out of order. */
function isNearly(typed, words) {
    const long = words.filter(({ length }) => length >= 4);
    const letters = (word) => word.split('').sort().join('');
    return (typed.length <= 40 &&
        ((0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(typed, long, 1) !== undefined || long.some((word) => letters(word) === letters(typed))));
}


/***/ }),

/***/ 3562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ eventsOf),
  V: () => (/* binding */ isUnnamed)
});

// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/state/thread.ts
var state_thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/command.ts
var command = __webpack_require__(802);
;// CONCATENATED MODULE: ./src/approval/harmless.ts
/**
 * "Close with comment" closes as completed, whatever the comment says. No list could hold every way to say no, so this
 * lists the words that say nothing against a release. A close that comes with any other word is no vote.
 */
const WORDS = new Set(`a ahead all and are as at awesome been by cheers checked checks ci clean complete completed confirmed deploy done
  everyone everything excellent expected fine folks for go good great green has have here i in is it its job look looked
  looking looks me much my nice of off ok okay on pass passed passes passing perfect qa ready reviewed ship signed smoke
  so solid staging team test tested tests thank thanks that the this thx tidy to us validated verified very we well went
  work worked working works you`.split(/\s+/));
const SEPARATORS = /(?:[\s.,!:;*_`()👍✅✔🚀🎉👌🙌💯🚢🙂🙏-]|\p{Emoji_Modifier}|\uFE0F|['’](?:s|ve)\b)+/u;
function isHarmless(body, { stages, version }) {
    const wordsOf = (text = '') => text.toLowerCase().split(SEPARATORS).filter(Boolean);
    const names = [version, ...stages.flatMap(({ name, environment }) => [name, environment])].flatMap((name) => wordsOf(name));
    // A dash separates words, but "-1" is a vote against.
    return !/(^|\s):?-1/.test(body) && wordsOf(body).every((word) => WORDS.has(word) || names.includes(word));
}

// EXTERNAL MODULE: ./src/approval/order.ts
var order = __webpack_require__(6251);
// EXTERNAL MODULE: ./src/approval/snapshot.ts
var snapshot = __webpack_require__(5343);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/events.ts








const VETOES = new Set(['deny', 'revoke', 'cancel']);
/** "Close with comment" makes two entries this near each other, in either order. */
const ONE_STEP = 10 * time/* SECOND */.Z2;
/** All that people have done to a request and that the stage before this one has not dealt with. */
function eventsOf(request, stage) {
    const { state, thread, subThreads } = request;
    const stageOf = new Map([...subThreads].map(([index, where]) => [where, index]));
    const events = new Map([thread, ...subThreads.values()]
        .flatMap((where) => eventsIn(request, where))
        .map((event) => [event.key, event]));
    for (const veto of state.vetoes) {
        const key = String(veto.id ?? veto.kind);
        events.set(key, { key, thread, ...events.get(key), ...veto, remembered: true });
    }
    const opening = (0,snapshot/* openingOf */.E4)(request, stage);
    const previous = state.decisions[stage - 1];
    const previousVotes = previous ? [previous, ...previous.approvals] : [];
    // An approval that was taken back and made up for leaves votes of the previous stage after the announcement.
    const start = [opening, ...(previous?.approvals ?? []).filter((vote) => (0,order/* surelyBefore */.UZ)(opening, vote))];
    return [...events.values()].sort(order/* byMoment */.W).flatMap((event) => {
        const place = stageOf.get(event.thread) ?? stage;
        // What ends a request ends it at whichever stage it comes to light.
        if (event.remembered && event.kind !== 'revoke')
            return [{ ...event, mayPermit: false, mayBlock: true }];
        const early = (0,order/* surelyBefore */.UZ)(event, previous ? (0,approval_state/* settledAt */.fC)(previous) : opening);
        const dealtWith = early || previousVotes.some((vote) => (0,order/* isSameComment */.kx)(vote, event));
        if (previous && dealtWith && (event.thread === thread || place < stage))
            return [];
        if (place < stage && event.close && event.close.reason !== 'not_planned')
            return [];
        const mayPermit = place === stage && (0,order/* surelyAfterAll */.yP)(event, start);
        return [{ ...event, mayPermit, mayBlock: place <= stage && !early }];
    });
}
/** Someone whom GitHub does not name, because their account is gone or the token is not told. */
const GHOST = { login: 'ghost', id: -1 };
const isUnnamed = ({ id }) => id === GHOST.id;
function eventsIn({ state: { terms }, trust, triggeringComment }, thread) {
    const standing = (0,state_thread/* commentsOf */.u3)(thread);
    const gone = triggeringComment?.issue === thread.number && !standing.some(({ id }) => id === triggeringComment.id);
    const comments = [...standing, ...(gone ? [triggeringComment] : [])].filter((comment) => !(0,marks/* markOf */.Fg)(comment, trust));
    const events = comments.flatMap((comment) => {
        const event = eventOf(comment, terms, thread);
        if (gone && comment === triggeringComment)
            return event && VETOES.has(event.kind) ? [event] : [];
        return event ? [{ ...event, comment }] : [];
    });
    let seen = 0;
    for (const item of thread.log) {
        const moment = { at: item.at, after: standing[seen - 1]?.id, before: standing[seen]?.id };
        const base = { ...moment, key: String(item.id), note: '', thread };
        if (item.kind === 'comment')
            seen++;
        if (item.kind === 'deletion')
            events.push({ ...base, kind: 'deleted', by: item.author ?? GHOST });
        if (item.kind !== 'close')
            continue;
        const by = item.actor ?? GHOST;
        const saidWith = comments
            .filter(({ author, at }) => author?.id === by.id && Math.abs(Date.parse(at) - Date.parse(item.at)) <= ONE_STEP)
            .flatMap((comment) => {
            const harmless = !comment.edit && isHarmless(comment.body, terms);
            return eventOf(comment, terms, thread) ?? (harmless ? [] : { ...base, kind: 'unclear', by });
        });
        // A doubt stands for as long as it is its author's last word.
        const lastWord = events.findLast((event) => event.comment && event.by.id === by.id && (0,order/* surelyBefore */.UZ)(event, moment));
        const doubt = lastWord?.kind === 'unclear' ? [lastWord] : [];
        events.push({ ...base, kind: 'close', by, close: item, saidWith: [...doubt, ...saidWith] });
    }
    return events;
}
/** Any writer can edit any comment, so an edited one may block but never permit. */
function eventOf({ id, author, at, body, edit }, { voting }, thread) {
    if (!author)
        return undefined;
    const base = { key: String(id), by: author, at, id, note: '', thread };
    const now = (0,command/* commandOf */.N)(body, voting);
    if (!edit)
        return now && { ...base, ...now };
    const first = edit.original === null ? undefined : (0,command/* commandOf */.N)(edit.original, voting);
    if (first && VETOES.has(first.kind))
        return { ...base, ...first };
    if (edit.original === null || (now && VETOES.has(now.kind)))
        return { ...base, kind: 'edited-veto' };
    const permits = [first, now].some((command) => command?.kind === 'approve' || command?.kind === 'override');
    return permits ? { ...base, kind: 'edited-approval' } : undefined;
}


/***/ }),

/***/ 1395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nq: () => (/* binding */ externalEffectsOf),
/* harmony export */   a$: () => (/* binding */ deploymentEnvironmentOf),
/* harmony export */   x1: () => (/* binding */ takesSecret)
/* harmony export */ });
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(912);

/** With `create_deployment: true` and no environment, the first stage's deployment goes to `production`. */
function deploymentEnvironmentOf(terms, stage) {
    const named = [terms.deployment.environment, terms.environment].some(Boolean);
    const isLater = terms.stages.some(({ environment }) => environment?.toLowerCase() === 'production');
    const assumed = terms.deployment.create && stage === 0 && !named && !isLater;
    return (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .environmentOf */ .p7)(terms, stage) ?? (assumed ? 'production' : undefined);
}
/** In order. What starts a deploy comes last, since it cannot be taken back. */
function externalEffectsOf({ terms, deployments }, { stage, outcome }) {
    const { tags, promotions, dispatches } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .stageAt */ .ek)(terms, stage);
    const approved = outcome === 'approved';
    const released = approved && (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .isLast */ .NE)(terms, stage);
    const strategy = terms.pipeline?.strategy;
    const deploys = terms.deployment.create !== false && deploymentEnvironmentOf(terms, stage) !== undefined;
    const wanted = [
        ['tag', approved && tags],
        ['deployment', deploys && (approved || deployments[stage] !== undefined)],
        ['fix-version', released && terms.jiraKeys?.length],
        ['promote', approved && promotions.length],
        ['next-release', released && (strategy?.next ?? strategy?.cleanUp)],
        ['held-run', terms.holdsRun],
    ];
    return [
        ...wanted.filter(([, applies]) => applies).map(([kind]) => ({ kind })),
        ...(approved ? dispatches : []).map((_, index) => ({ kind: 'dispatch', index })),
    ];
}
/** These take a secret of the step, which a waiting `check` may lack. The run that reports makes them again. */
const takesSecret = ({ kind }) => kind === 'fix-version' || kind === 'held-run';


/***/ }),

/***/ 7096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ reminders),
/* harmony export */   m: () => (/* binding */ feedback)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4233);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(654);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6364);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5343);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(912);
/* harmony import */ var _text_replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7143);







/** The reactions and replies that people are owed. No decision rests on any of them. */
/** All that people outside the policy can make Docket say in one request's threads. */
const MAX_REPLIES_TO_OUTSIDERS = 10;
function feedback(request, progress) {
    const { state, tally } = progress;
    const effects = [];
    const said = (0,_judge_js__WEBPACK_IMPORTED_MODULE_1__/* .answered */ .oQ)(request);
    let outsiders = [...said].filter((key) => key.startsWith('outsider-')).length;
    for (const judged of tally?.judged ?? []) {
        const { event, ruling } = judged;
        const reply = replyTo(judged, progress);
        const insider = !!tally && (tally.judge.hasStake(event.by) || tally.judge.isEscalatedTo(event));
        const outsiderKey = `outsider-${event.by.id}-${event.kind}`;
        // A vote that was refused and answered before its author joined a team is not answered again.
        const wasTold = ruling.kind === 'refuse' && ruling.store && said.has(outsiderKey);
        const key = insider && !wasTold ? event.key : outsiderKey;
        // A bot outside the policy gets no reply, since it might answer each one.
        const owed = reply &&
            !said.has(key) &&
            !said.has(event.key) &&
            (insider || (!(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .isBot */ .w2)(event.by) && outsiders < MAX_REPLIES_TO_OUTSIDERS));
        if (owed) {
            said.add(key);
            if (!insider)
                outsiders++;
            effects.push({ kind: 'comment', issue: event.thread, body: (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)(reply(), 'reply', key) });
        }
        const reaction = ruling.kind === 'refuse' ? owed && 'CONFUSED' : reactionTo(judged);
        if (state.terms.voting.react && reaction && event.comment && !event.comment.reacted.includes(reaction))
            effects.push({ kind: 'react', issue: event.thread, comment: event.comment, reaction });
    }
    for (const veto of (0,_remember_js__WEBPACK_IMPORTED_MODULE_2__/* .overtakenVetoes */ .IQ)(state))
        effects.push(...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .postOnce */ .yn)(request.trust, request.thread, 'warning', String(veto.id), () => _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .overtakenVetoText */ .bl(veto)));
    return effects;
}
function replyTo({ event, ruling }, progress) {
    const { verdict, tally } = progress;
    // A close that stays closed needs no word about opening it again.
    const moot = event.kind === 'close' && verdict !== undefined;
    if (ruling.kind === 'refuse' && !moot)
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .refusalText */ .Kw(progress, event, ruling.reason);
    if (verdict && progress.phase !== 'failed')
        return undefined;
    if (ruling.kind === 'status')
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .statusText */ .qS(progress);
    if (ruling.kind === 'needs-revote' && tally?.needsRevote.some(({ id }) => id === event.by.id))
        return () => _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .revoteText */ .LE(event);
    return event.kind === 'close' ? () => _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .oneVoteText */ .ye(event) : undefined;
}
function reactionTo({ ruling }) {
    if (ruling.kind === 'approve')
        return 'THUMBS_UP';
    if (ruling.kind === 'end' && ruling.outcome === 'denied')
        return 'THUMBS_DOWN';
    return ['end', 'revoke', 'override'].includes(ruling.kind) ? 'EYES' : undefined;
}
/** The reminder and the escalation that are due, while votes are missing. */
function reminders(request, progress) {
    const { state, stage, phase } = progress;
    if (phase !== 'voting')
        return [];
    const { remindAfter, escalate } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .stageAt */ .ek)(state.terms, stage);
    const waited = request.now - Date.parse((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .openingOf */ .E4)(request, stage).at);
    const periods = remindAfter ? Math.floor(waited / remindAfter) : 0;
    const due = (kind, key, text) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .postOnce */ .yn)(request.trust, request.thread, kind, key, () => text(progress)).map((effect) => ({
        kind,
        key,
        effect,
    }));
    return [
        ...(periods > 0 ? due('reminder', `${stage}:${periods}`, _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .reminderText */ .UF) : []),
        ...(escalate && waited >= escalate.after ? due('escalation', String(stage), _text_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .escalationText */ .$u) : []),
    ];
}


/***/ }),

/***/ 3893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ requestFormat)
});

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/state.ts
var state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/format-1.ts


const GUARD_KEYS = {
    waitTimer: 'wait_timer',
    windows: 'windows',
    freezeLabel: 'freeze_label',
    requiredChecks: 'required_checks',
    exclusive: 'exclusive',
};
const momentOf = ({ at, order }) => Number.isInteger(order) ? { at, id: order } : { at, after: Math.floor(order) };
const voteOf = (vote) => ({ ...momentOf(vote), by: vote.by, note: vote.note });
const jobOf = (id) => ({ id, step: '', attempt: 0, process: '' });
function fromVersion1({ blocks, ...state }) {
    const terms = termsOf(state.terms);
    // Format 1 kept one list of refusals for all stages.
    const refused = [...terms.stages.keys()].flatMap((stage) => Object.entries(state.refused).map(([person, order]) => [`${stage}:${person}`, Math.floor(order)]));
    return {
        ...state,
        terms,
        vetoes: blocks.map((veto) => ({ ...voteOf(veto), kind: veto.kind })),
        refused: Object.fromEntries(refused.filter(([key]) => parseInt(key) <= state.decisions.length)),
        fellShort: state.fellShort && momentOf(state.fellShort),
        decisions: state.decisions.map((decision) => decisionOf(decision, terms, state.decisions)),
    };
}
const termsOf = (terms) => ({
    ...terms,
    job: jobOf(terms.job),
    // The `timeout` input was not stored, and a job's token lasts a day at most.
    oneStep: terms.oneStep && { timeout: Math.max(terms.timeout, time/* DAY */.d_) },
    opened: terms.opened && momentOf(terms.opened),
    stages: terms.stages.map((stage) => {
        const fields = Object.entries(stage);
        const guards = Object.entries(GUARD_KEYS).map(([field, key]) => [key, Object.fromEntries(fields)[field]]);
        return {
            ...Object.fromEntries(fields.filter(([field]) => !(field in GUARD_KEYS))),
            guards: Object.fromEntries(guards.filter(([, settings]) => settings)),
        };
    }),
});
function decisionOf(old, terms, all) {
    const { stage, outcome, reason, cause, group, tag, remarks, releasedRun, claims, fault } = old;
    // A waiting `check` stored its claim only once it was done.
    const last = claims.find(({ finished }) => finished) ?? claims.at(-1);
    const claim = last ? { at: last.at, id: last.order, job: jobOf(last.job), quiet: last.quiet } : state/* NO_CLAIM */.nz;
    const announced = old.announced ?? claims[0];
    // A job that went on to a later stage and did not finish it has output nothing.
    const stuck = all.some((later) => !later.announced && later.claims[0]?.job === claim.job.id);
    const reporter = claim.quiet ? old.reporters?.[0] : stuck ? undefined : claim.job.id;
    const guarded = Object.keys(terms.stages[stage]?.guards ?? {}).length > 0;
    return {
        ...momentOf(old),
        ...{ stage, outcome, reason, cause, group, tag, remarks, releasedRun },
        approvals: old.approvals.map(voteOf),
        ending: old.ending && voteOf(old.ending),
        override: old.override && voteOf(old.override),
        provisional: (guarded && outcome === 'approved') || undefined,
        claim,
        serial: 1,
        announced: announced && momentOf(announced),
        done: old.announced && true,
        reporter: old.announced && reporter !== undefined ? jobOf(reporter) : undefined,
        stopped: fault === undefined ? (last ? undefined : {}) : { message: fault },
        dispatches: old.dispatches?.map((tries) => ({
            claim: claim.id,
            ...(tries % 2 === 0 && { refused: true }),
        })),
    };
}

// EXTERNAL MODULE: ./src/approval/order.ts
var order = __webpack_require__(6251);
// EXTERNAL MODULE: ./src/approval/terms.ts
var terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/format.ts





/**
 * How a request's state is stored, and how a write is added to the state that came before it.
 *
 * GitHub takes every write of a body, but keeps them in order. Every reader merges them in that order, so all agree
 * on which of two racing writes was first. That is what makes a decision final and gives it one reporter.
 */
const requestFormat = {
    kind: 'request',
    version: 2,
    open: (data, version) => (version === 1 ? fromVersion1(data) : data),
    merge,
};
function merge(earlier, later) {
    const barred = union(earlier.barred, later.barred, ({ id }) => id).sort((a, b) => a.id - b.id);
    const vetoes = union(earlier.vetoes, later.vetoes, ({ kind, id }) => id ?? kind).sort(order/* byMoment */.W);
    const reports = union(earlier.reports, later.reports, state/* reportKey */.y1).sort((a, b) => (0,time/* byTime */.XL)(a.at, b.at) || a.order - b.order);
    const missedSomething = vetoes.length > later.vetoes.length ||
        barred.length > later.barred.length ||
        reports.length > later.reports.length;
    const numbers = (a, b) => union(a, b, Number).sort((x, y) => x - y);
    return {
        terms: (0,terms/* isPlaceholder */.wK)(earlier.terms) ? later.terms : earlier.terms,
        barred,
        vetoes,
        refused: combined(earlier.refused, later.refused, Math.max),
        refusedCloses: either(earlier.refusedCloses, later.refusedCloses, (a, b) => union(a, b, String).sort()),
        fellShort: either(earlier.fellShort, later.fellShort, (a, b) => ((0,order/* byMoment */.W)(a, b) < 0 ? b : a)),
        decisions: zip(earlier.decisions, later.decisions, (a, b) => mergeDecisions(a, b, missedSomething)),
        reports,
        subIssues: combined(earlier.subIssues, later.subIssues, Math.min),
        deployments: combined(earlier.deployments, later.deployments, Math.min),
        held: either(earlier.held, later.held, numbers),
        resumed: either(earlier.resumed, later.resumed, (a, b) => (b.job.attempt > a.job.attempt ? b : a)),
        closed: earlier.closed ?? later.closed,
    };
}
/**
 * The first record that is done stands for ever, and so does the first reporter. Short of that, the newest claim's
 * record stands. An approval is not recorded, dispatched or finished by a run that missed something which may block it.
 */
function mergeDecisions(earlier, later, missedSomething) {
    const outdated = missedSomething && later.outcome === 'approved';
    if (!earlier)
        return outdated ? undefined : later;
    const lead = later.claim.id - earlier.claim.id || later.serial - earlier.serial;
    const isSame = lead === 0;
    const record = lead > 0 && !earlier.done && !outdated ? later : earlier;
    const done = record.done ?? (isSame && !outdated ? later.done : undefined);
    const dispatches = zip(earlier.dispatches ?? [], later.dispatches ?? [], (a, b) => standingTry(a, b, outdated));
    const remarks = union(earlier.remarks ?? [], later.remarks ?? [], String);
    return {
        ...record,
        done,
        reporter: done && (record.reporter ?? (isSame ? later.reporter : undefined)),
        stopped: done ? undefined : (record.stopped ?? (isSame ? later.stopped : undefined)),
        announced: earlier.announced ?? later.announced,
        // What an effect did has happened, whichever record stands.
        tag: earlier.tag ?? later.tag,
        releasedRun: earlier.releasedRun ?? later.releasedRun,
        dispatches: dispatches.length > 0 ? dispatches : undefined,
        remarks: remarks.length > 0 ? remarks : undefined,
    };
}
/** A dispatch belongs to the first claim that tried it, until GitHub has refused that try. */
function standingTry(earlier, later, outdated) {
    if (earlier?.claim === later.claim)
        return earlier.refused ? earlier : later;
    const free = !earlier || (earlier.refused && later.claim > earlier.claim);
    return free && !outdated ? later : earlier;
}
const either = (a, b, both) => (a !== undefined && b !== undefined ? both(a, b) : (a ?? b));
function union(a, b, keyOf) {
    const known = new Set(a.map(keyOf));
    return [...a, ...b.filter((item) => !known.has(keyOf(item)))];
}
/** Item by item, as far as `both` gives one. */
function zip(earlier, later, both) {
    const items = [...earlier];
    for (const [at, item] of later.entries()) {
        const merged = both(earlier[at], item);
        if (merged === undefined)
            break;
        items[at] = merged;
    }
    return items;
}
const combined = (a, b, both) => Object.fromEntries(Object.entries({ ...a, ...b }).map(([key, value]) => [key, both(a[key] ?? value, value)]));


/***/ }),

/***/ 193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vz: () => (/* binding */ GUARDS),
  Vb: () => (/* binding */ guardNeeds),
  gD: () => (/* binding */ holdsOn),
  JN: () => (/* binding */ isGuarded)
});

// UNUSED EXPORTS: guardsOn

// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
// EXTERNAL MODULE: ./src/approval/terms.ts
var terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/claims.ts
var claims = __webpack_require__(774);
// EXTERNAL MODULE: ./src/approval/order.ts
var order = __webpack_require__(6251);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/guards/guard.ts
const guard = (definition) => definition;

;// CONCATENATED MODULE: ./src/approval/guards/exclusive.ts







const exclusive = guard({
    key: 'exclusive',
    keys: ({ flag, duration }) => ({ exclusive: flag, cooldown: duration }),
    settings: ({ exclusive, cooldown = 0 }) => (exclusive ? { cooldown } : undefined),
    needs: () => ({ otherRequests: true }),
    reasons: {
        deploy_in_progress: 'Held by `exclusive` until another deploy is reported.',
        cooldown: 'Held by `cooldown`.',
    },
    describe: ({ cooldown }) => `Held until the deploy before it is reported${cooldown ? `, and for ${(0,time/* formatDuration */.a3)(cooldown)} more` : ''}.`,
    hold({ cooldown }, request, stage) {
        const target = (0,terms/* targetOf */.$r)(request.state.terms, stage);
        const deploys = deploysTo(request, stage, target).sort(order/* byMoment */.W);
        // One that never reported is over once a later one has, or an old request would hold every new one.
        const [running] = deploys.slice(deploys.findLastIndex(({ reportedAt }) => reportedAt) + 1);
        if (running)
            return {
                reason: 'deploy_in_progress',
                why: `#${running.issue} is approved for ${(0,markdown/* code */.aY)(target)} and has no report yet`,
                awaits: running.issue,
            };
        const until = Math.max(0, ...deploys.map(({ reportedAt }) => (reportedAt ? Date.parse(reportedAt) + cooldown : 0)));
        const why = `${(0,time/* formatDuration */.a3)(cooldown)} must pass after the last deploy to ${(0,markdown/* code */.aY)(target)}`;
        return cooldown > 0 && request.now < until ? { reason: 'cooldown', why, until } : undefined;
    },
});
const firstClaim = (request, stage) => request.state.decisions[stage]?.announced ?? (0,claims/* holdersOf */.pW)(request, stage)[0];
/** Another request's claim counts before it is recorded. Of two that are decided at once, the earlier claim goes first. */
function deploysTo(request, stage, target) {
    const { facts, trust, thread } = request;
    const mine = firstClaim(request, stage)?.id ?? Infinity;
    return facts.otherRequests
        .filter((other) => other.thread.number !== thread.number)
        .flatMap(({ thread, state }) => state.terms.stages.flatMap((_, index) => {
        const claim = (0,terms/* targetOf */.$r)(state.terms, index) === target ? firstClaim({ thread, state, trust }, index) : undefined;
        const decision = state.decisions[index];
        // A claim that has lapsed counts too: its run may only be slow.
        return claim && (decision ? decision.outcome === 'approved' : (claim.id ?? 0) < mine)
            ? [{ at: claim.at, id: claim.id, issue: thread.number, reportedAt: (0,approval_state/* lastReport */.PQ)(state, index)?.at }]
            : [];
    }));
}

;// CONCATENATED MODULE: ./src/approval/guards/failed-stage.ts



const failedStage = guard({
    key: 'failed_stage',
    settingsIn: ({ reports }, stage) => reports.some((report) => report.stage < stage && (0,approval_state/* hasFailed */.WN)(report)) || undefined,
    reasons: { stage_failed: "Held: an earlier stage's deploy has not succeeded." },
    describe: () => "Held while an earlier stage's deploy has not succeeded.",
    hold(_, { state }, stage) {
        const failed = state.terms.stages
            .slice(0, stage)
            .find((_, earlier) => (0,approval_state/* hasFailed */.WN)((0,approval_state/* lastReport */.PQ)(state, earlier)));
        return failed && { reason: 'stage_failed', why: `the deploy of ${(0,markdown/* code */.aY)(failed.name)} has not succeeded` };
    },
});

;// CONCATENATED MODULE: ./src/approval/guards/freeze.ts


const freeze = guard({
    key: 'freeze_label',
    keys: ({ label }) => ({ freeze_label: label }),
    settings: ({ freeze_label: label }) => label,
    needs: (label) => ({ label }),
    reasons: { frozen: 'Held while an open issue has `freeze_label`.' },
    describe: (label) => `Held while an open issue has the label "${label}".`,
    hold(label, { facts }) {
        const issue = facts.labelled.get(label);
        return issue === undefined
            ? undefined
            : { reason: 'frozen', why: `#${issue} is open and has the label ${(0,markdown/* code */.aY)(label)}` };
    },
});

;// CONCATENATED MODULE: ./src/approval/guards/required-checks.ts


const NOT_GREEN = {
    running: 'is running',
    red: 'has failed',
    missing: 'has not reported',
    ambiguous: 'has an earlier run that is not green, and it takes `actions: read` to see whether that was replaced',
};
const requiredChecks = guard({
    key: 'required_checks',
    keys: ({ list, word }) => ({ required_checks: list(word) }),
    settings: ({ required_checks: names }) => (names?.length ? names : undefined),
    needs: (checks) => ({ checks }),
    reasons: { checks_not_green: 'Held until `required_checks` are green.' },
    describe: (names) => `Held until these checks are green: ${names.join(', ')}.`,
    hold(names, { state, facts }) {
        const faults = names.flatMap((name) => {
            const result = facts.checks.get(state.terms.sha)?.get(name) ?? 'missing';
            return result === 'green' ? [] : `${(0,markdown/* code */.aY)(name)} ${NOT_GREEN[result]}`;
        });
        return faults.length > 0 ? { reason: 'checks_not_green', why: `the check ${(0,markdown/* series */.Ul)(faults)}` } : undefined;
    },
});

;// CONCATENATED MODULE: ./src/approval/guards/wait-timer.ts


const waitTimer = guard({
    key: 'wait_timer',
    keys: ({ duration }) => ({ wait_timer: duration }),
    settings: ({ wait_timer: span }) => span || undefined,
    needs: (span) => ({ time: span }),
    reasons: { wait_timer: 'Held by `wait_timer`.' },
    describe: (span) => `Held for ${(0,time/* formatDuration */.a3)(span)} after the last needed vote.`,
    hold(span, { now }, _, since) {
        const until = since ? Date.parse(since.at) + span : now;
        const why = `a wait of ${(0,time/* formatDuration */.a3)(span)} follows the last vote`;
        return now < until ? { reason: 'wait_timer', why, until } : undefined;
    },
});

// EXTERNAL MODULE: ./src/text/zone.ts
var text_zone = __webpack_require__(3757);
;// CONCATENATED MODULE: ./src/approval/guards/windows.ts




const DAY_IN_MINUTES = 24 * 60;
const windows = guard({
    key: 'windows',
    keys: ({ several, section, list, parsed }) => ({
        windows: several(section({
            days: list(parsed(parseDayList, 'days such as mon or mon-fri'), 1).optional(),
            hours: parsed(parseHours, 'a span such as 09:00-17:00 or 22:00-02:00').optional(),
            timezone: parsed((text) => ((0,text_zone/* isZone */.DS)(text) ? text : undefined), text_zone/* ZONE_HINT */.hs).optional(),
        })),
    }),
    settings: ({ windows }) => windows?.map(({ days, hours: [from, to] = [0, DAY_IN_MINUTES], timezone: zone = 'UTC' }) => ({
        days: days?.flat() ?? EVERY_DAY,
        from,
        to,
        zone,
    })),
    reasons: { outside_window: 'Held until one of `windows` opens.' },
    describe: (windows) => `Held outside ${(0,markdown/* series */.Ul)(windows.map(windowText))}.`,
    hold(windows, { now }) {
        const until = Math.min(...windows.map((window) => nextOpen(window, now)));
        return until > now ? { reason: 'outside_window', why: 'no deploy window is open', until } : undefined;
    },
});
/** `now` if the window is open, else when it next opens. A window that passes midnight belongs to its first day. */
function nextOpen({ days, from, to, zone }, now) {
    const { year, month, day, weekday } = (0,text_zone/* localParts */.IY)(now, zone);
    const at = (offset, minute) => (0,text_zone/* instantOf */.B9)({ year, month, day: day + offset, minute }, zone);
    for (let offset = -1;; offset++) {
        if (!days.includes((weekday + offset + 7) % 7))
            continue;
        const [start, end] = [at(offset, from), at(offset, to > from ? to : to + DAY_IN_MINUTES)];
        // The hour that the clocks skip can swallow a whole window.
        if (now < end && end - start >= time/* MINUTE */.pY)
            return Math.max(start, now);
    }
}
const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];
function parseDays(text) {
    const named = { weekdays: 'mon-fri', weekends: 'sat-sun', daily: 'sun-sat' }[text.toLowerCase()] ?? text.toLowerCase();
    const ends = named
        .split(/ ?(?:-|–|\.\.| to ) ?/)
        .map((name) => text_zone/* WEEKDAYS */.w4.findIndex((day) => name.length >= 3 && day.startsWith(name)));
    const [first = -1, last = first] = ends;
    if (ends.length > 2 || ends.includes(-1))
        return undefined;
    return EVERY_DAY.slice(0, ((last - first + 7) % 7) + 1).map((offset) => (first + offset) % 7);
}
function parseHours(text) {
    const ends = text.split(/ ?(?:-|–| to ) ?/).map((time) => {
        const [, hour, minute = 0] = /^(\d\d?)(?::([0-5]\d))?$/.exec(time) ?? [];
        return Number(hour) * 60 + Number(minute);
    });
    const [from = NaN, to = NaN] = ends;
    return ends.length === 2 && from < 24 * 60 && to <= 24 * 60 && from !== to ? [from, to] : undefined;
}
function parseDayList(text) {
    const parts = text.split(',').map((part) => parseDays(part.trim()));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const clock = (minute) => [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');
const windowText = ({ days, from, to, zone }) => `${new Set(days).size === 7 ? 'daily' : days.map((day) => DAYS[day]).join(' ')} ${clock(from)}-${clock(to)} ${zone}`;

;// CONCATENATED MODULE: ./src/approval/guards/index.ts








/** The first that holds a stage gives the step its `reason`. */
const LIST = [failedStage, waitTimer, windows, freeze, requiredChecks, exclusive];
const GUARDS = LIST;
/** The guards that the policy file gives a stage. One that a later release added is never passed over. */
function guardsOn({ guards }) {
    const unknown = Object.keys(guards).find((key) => !GUARDS.some((guard) => guard.key === key));
    if (unknown !== undefined)
        throw new failure/* Failure */.H('state_too_new', `The request has the guard "${unknown}", which this Docket does not know. Use the same release of Docket in every workflow.`);
    return GUARDS.flatMap((guard) => (guard.key in guards ? [[guard, guards[guard.key]]] : []));
}
const guardNeeds = (stage) => guardsOn(stage).flatMap(([guard, settings]) => guard.needs?.(settings) ?? []);
const activeOn = (state, stage) => [
    ...GUARDS.map((guard) => [guard, guard.settingsIn?.(state, stage)]).filter(([, settings]) => settings),
    ...guardsOn((0,terms/* stageAt */.ek)(state.terms, stage)),
];
/** Whether anything could hold this stage, or could have. Its last vote is then not the moment of decision. */
const isGuarded = (state, stage) => activeOn(state, stage).length > 0;
const holdsOn = (request, stage, since) => activeOn(request.state, stage).flatMap(([guard, settings]) => guard.hold(settings, request, stage, since) ?? []);


/***/ }),

/***/ 2641:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ hasReviewedPolicy),
/* harmony export */   H3: () => (/* binding */ looksSame),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   KD: () => (/* binding */ isDuplicate),
/* harmony export */   S$: () => (/* binding */ deploysTo),
/* harmony export */   So: () => (/* binding */ knowsItself),
/* harmony export */   UF: () => (/* binding */ stageFor),
/* harmony export */   X2: () => (/* binding */ isAmbiguous),
/* harmony export */   gx: () => (/* binding */ replaces),
/* harmony export */   xg: () => (/* binding */ asksAgain),
/* harmony export */   zw: () => (/* binding */ stagesNamed)
/* harmony export */ });
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4020);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);



const differ = (a, b) => a !== undefined && b !== undefined && a !== b;
const sameName = (a, b) => a?.toLowerCase() === b?.toLowerCase();
/** `7` and `"7"` are one value, and the order of a map's keys does not matter. */
const spelled = (value) => typeof value === 'object' && value !== null
    ? JSON.stringify(Object.entries(value)
        .map(([key, item]) => JSON.stringify([key, spelled(item)]))
        .sort())
    : String(value);
/** Completes "The request …", if it is not the one that a step names. `tag` is the tag that it has been given. */
function mismatch(terms, named, tag) {
    const { sha, workflow, environment, version, vars = {} } = named;
    if (sha !== undefined && !sameName(terms.sha, sha))
        return `is for the commit ${terms.sha.slice(0, 7)}`;
    if (differ(terms.policyFile, named.policyFile))
        return `has its policy from ${terms.policyFile || 'its own inputs'}`;
    if (differ(terms.policyRepo, named.policyRepo))
        return `was not made with config_repo ${named.policyRepo ?? ''}`;
    if (differ(terms.workflow, workflow))
        return `is for the workflow "${terms.workflow}"`;
    if (environment !== undefined && stageFor(terms, environment) === -1)
        return `is not for "${environment}"`;
    if (differ(terms.key, named.key))
        return terms.key ? `has the key "${terms.key}"` : 'has no key';
    const other = Object.keys(vars).find((name) => spelled(vars[name]) !== spelled(terms.vars[name]));
    if (other !== undefined)
        return `has another "${other}" in its vars`;
    if (version === undefined)
        return undefined;
    const own = (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag);
    if (own === undefined)
        return 'has no version';
    return (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, version) === (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, own)
        ? undefined
        : `is for the version ${own}`;
}
const deploysTo = (terms, stage, environment) => sameName((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(terms, stage), environment) ||
    (!terms.pipeline && sameName(terms.environment, environment));
/** The last stage that deploys to this environment, or -1. */
const stageFor = (terms, environment) => terms.stages.findLastIndex((_, stage) => deploysTo(terms, stage, environment));
/** The stages that a matching step may decide. One that deploys nowhere goes with the next that does, or else the last. */
function stagesNamed(terms, { environment }) {
    const stages = [...terms.stages.keys()];
    const deploying = stages.filter((stage) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(terms, stage) !== undefined);
    const ownerOf = (stage) => deploying.find((later) => later >= stage) ?? deploying.at(-1) ?? stage;
    return stages.filter((stage) => environment === undefined || deploysTo(terms, ownerOf(stage), environment));
}
/** Any branch can write its own inputs or workspace, and give the policy in them whatever name it likes. */
const hasReviewedPolicy = ({ source }) => source === 'default-branch' || source === 'config-repo';
/** Whether the two were asked for by the same step with the same inputs, as far as GitHub tells steps apart. */
const looksSame = (a, b) => a.fingerprint === b.fingerprint && (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameStep */ .lO)(a.job, b.job);
/** Of two issues opened at once. Any run may open the one request of a form, or the one issue of a planned release. */
const isDuplicate = (terms, earlier) => terms.form !== undefined || (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlaceholder */ .wK)(terms)
    ? terms.fingerprint === earlier.fingerprint
    : looksSame(terms, earlier) && ((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .NP)(earlier.job, terms.job) || (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwn */ .NP)(terms.job, earlier.job));
/**
 * Whether more than one step looks like the one that made this request, so that none can tell that it is its own.
 * `others` are the other requests that look the same.
 */
function isAmbiguous({ terms, resumed }, others, job) {
    const jobs = [terms.job, ...others.map((other) => other.job), job, ...(resumed ? [resumed.job] : [])];
    return (!!terms.ambiguous ||
        jobs.some((a) => jobs.some((b) => a.attempt === b.attempt && a.process !== b.process)));
}
/** A reusable workflow cannot see which job called it. Only a `key` says that a re-run is of the same call. */
const knowsItself = ({ key }, reusable) => !reusable || !!key;
const samePurpose = (a, b) => !differ(a.policyFile, b.policyFile) &&
    !differ(a.policyRepo, b.policyRepo) &&
    !differ(a.key, b.key) &&
    a.workflow === b.workflow &&
    sameName(a.environment, b.environment);
/** The job's name and its matrix leg, without the run. */
const placeOf = ({ job }) => job.id.slice((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(job).length);
/**
 * Whether one request takes the place of the other: under `supersede`, or as the next push to a pull request.
 * Runs are compared, so a re-run of an old push replaces nothing. Nor does a policy that a branch wrote itself.
 */
const replaces = (newer, older) => samePurpose(newer, older) &&
    newer.source === older.source &&
    Number((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(newer.job)) > Number((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(older.job)) &&
    (!!newer.supersedes ||
        (newer.pull !== undefined &&
            newer.pull.number === older.pull?.number &&
            newer.pull.lane === older.pull.lane &&
            !differ(newer.workflowFile, older.workflowFile)));
/** Of two requests for one commit: whether they ask the same thing again, rather than two things side by side. */
function asksAgain(a, b) {
    if (!samePurpose(a, b) ||
        spelled(a.vars) !== spelled(b.vars) ||
        placeOf(a) !== placeOf(b) ||
        differ(a.workflowFile, b.workflowFile))
        return false;
    if ((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(a.job) !== (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(b.job))
        return true;
    return a.job.attempt + b.job.attempt === 0
        ? looksSame(a, b)
        : (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameStep */ .lO)(a.job, b.job) && a.job.attempt !== b.job.attempt;
}


/***/ }),

/***/ 4020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   SR: () => (/* binding */ runIdOf),
/* harmony export */   lO: () => (/* binding */ isSameStep)
/* harmony export */ });
const runIdOf = ({ id }) => id.split('/', 1).join('');
/** Whether the two may be the same step of the same run. */
const isSameStep = (a, b) => a.id === b.id && (a.step === b.step || a.step === '' || b.step === '');
/** A step runs once in each attempt, so what another process did in this attempt is never its own. */
const isOwn = (done, job) => done !== undefined && isSameStep(done, job) && (done.attempt < job.attempt || done.process === job.process);


/***/ }),

/***/ 654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ih: () => (/* binding */ Judge),
  oQ: () => (/* binding */ answered),
  Bv: () => (/* binding */ blocks)
});

// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/approval-note.ts



/** Reads the stage's name and the `confirm` phrase from the words after `/approve`. What remains is the note. */
function readApprovalNote(terms, open, words) {
    const { confirm } = (0,approval_terms/* stageAt */.ek)(terms, open);
    let note = words;
    if (terms.pipeline && !(confirm && confirms(note, confirm))) {
        const named = terms.stages
            .filter(({ name }) => startsWith(note.toLowerCase(), name.toLowerCase(), /^($|[\s,.:;!]+(\s|$)|\s)/))
            .sort((a, b) => b.name.length - a.name.length)[0];
        if (named && named !== (0,approval_terms/* stageAt */.ek)(terms, open))
            return { refusal: 'wrong_stage' };
        if (!named && nearlyNamesStage(terms, note))
            return { refusal: 'unclear_stage' };
        note = note.slice(named?.name.length).replace(/^[\s,.:;!]+/, '');
    }
    return confirm && !confirms(note, confirm) ? { refusal: 'unconfirmed' } : { note };
}
const startsWith = (text, start, boundary) => text.startsWith(start) && boundary.test(text.slice(start.length));
/** Whether a line of the note starts with the phrase, followed by nothing or by punctuation. */
const confirms = (note, phrase) => note
    .split('\n')
    .some((line) => startsWith((0,markdown/* oneLine */.TN)(line).replace(/^["'`“]/, ''), phrase, /^["'`”]?($|[,.:;!](\s|$))/));
/** Whether the note starts with a stage's name misspelt or cut short, or with its environment instead. */
function nearlyNamesStage({ stages }, note) {
    const words = (0,markdown/* oneLine */.TN)(note.toLowerCase().replace(/["'`*,:;!]/g, ''))
        .split(' ')
        .map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, '') || word);
    return stages
        .flatMap(({ name, environment }) => [name, environment ?? name])
        .map((name) => name.toLowerCase())
        .some((name) => {
        const typed = words.slice(0, name.split(' ').length).join(' ');
        const [shorter = '', longer = ''] = [typed, name].sort((a, b) => a.length - b.length);
        return ((shorter.length >= 3 && longer.startsWith(shorter)) ||
            (typed.length >= 2 && (0,nearest/* nearest */.p)(typed, [name], name.length < 6 ? 1 : 2) !== undefined) ||
            (name.length > 1 && typed.split('').sort().join('') === name.split('').sort().join('')));
    });
}

// EXTERNAL MODULE: ./src/approval/events.ts + 1 modules
var events = __webpack_require__(3562);
// EXTERNAL MODULE: ./src/approval/policy.ts + 1 modules
var policy = __webpack_require__(827);
// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
// EXTERNAL MODULE: ./src/approval/snapshot.ts
var snapshot = __webpack_require__(5343);
// EXTERNAL MODULE: ./src/approval/state.ts
var state = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/approval/judge.ts









const blocks = ({ ruling: { kind } }) => kind === 'end' || kind === 'revoke' || kind === 'needs-revote';
const refuse = (reason) => ({ kind: 'refuse', reason });
const refuseForGood = (reason) => ({ kind: 'refuse', reason, store: true });
const abstain = (reason) => ({ kind: 'refuse', reason, abstains: true });
const cancel = (reason) => ({ kind: 'end', outcome: 'cancelled', reason });
const DENY = { kind: 'end', outcome: 'denied', reason: 'denied_by_approver' };
const NOTHING = { kind: 'nothing' };
class Judge {
    request;
    stage;
    policy;
    automatic;
    escalatesAt;
    constructor(request, stage) {
        this.request = request;
        this.stage = stage;
        const { state, facts } = request;
        this.policy = new policy/* Policy */.P(state.terms, (0,approval_terms/* stageAt */.ek)(state.terms, stage), facts, state.barred);
        this.automatic = (0,approval_terms/* isAutomatic */.aI)(state.terms, stage);
        const { escalate } = this.policy.stage;
        this.escalatesAt = escalate && (0,time/* isoTime */.Ly)(Date.parse((0,snapshot/* openingOf */.E4)(request, stage).at) + escalate.after);
    }
    rule(event) {
        const { kind, by, mayPermit, mayBlock } = event;
        if ((0,state/* isOwnEnding */.iA)(kind))
            return { kind: 'end', ...state/* OWN_ENDINGS */.AD[kind] };
        const eligible = event.remembered ?? this.isEligible(event);
        switch (kind) {
            case 'status':
                return { kind: 'status' };
            case 'cancel':
                return eligible || (this.hasStake(by) && !this.wasRefused(event))
                    ? cancel('cancelled_by_comment')
                    : refuseForGood('cannot_cancel');
            case 'close':
                return event.thread === this.request.thread ? this.ruleClose(event) : this.ruleSubIssueClose(event);
            case 'override':
                return this.ruleOverride(event);
            case 'deleted':
            case 'edited-veto':
                // Someone unnamed may have been any approver, and can never vote again.
                return ((0,events/* isUnnamed */.V)(by) || this.hasVoice(event)) && mayBlock ? { kind: 'needs-revote' } : NOTHING;
            case 'unclear':
                return eligible ? refuse('unclear_vote') : NOTHING;
            case 'edited-approval':
                return eligible ? refuse('edited_comment') : NOTHING;
            case 'approve':
            case 'deny':
            case 'revoke':
                if (!(kind === 'approve' ? mayPermit : mayBlock))
                    return eligible || this.hasStake(by) ? refuse('out_of_turn') : NOTHING;
                if (kind === 'revoke' && this.mayOverride(event))
                    return { kind };
                if (!eligible)
                    return refuseForGood('not_eligible');
                if (kind === 'deny')
                    return DENY;
                if (this.automatic)
                    return abstain('takes_no_votes');
                return kind === 'approve' ? this.ruleApproval(event) : { kind };
        }
    }
    /** Whether escalation had added this person by then. */
    isEscalatedTo({ by, at }) {
        const { roster, stage } = this.policy;
        return (this.escalatesAt !== undefined &&
            at >= this.escalatesAt &&
            roster.includes(stage.escalate?.to ?? [], by));
    }
    /** The requester, or an approver of any stage. */
    hasStake(person) {
        return person.id === this.request.state.terms.requester.id || this.approvesSomeStage(person);
    }
    mayClose(person) {
        return this.hasStake(person) || this.request.facts.roles.get(person.id) === 'admin';
    }
    approvesSomeStage(person) {
        return this.policy.roster.includes(this.request.state.terms.stages.flatMap(roster/* approversOf */.U9), person);
    }
    /** An automatic stage has no approvers of its own, so those of the other stages may deny it. */
    hasVoice(event) {
        return this.automatic
            ? this.approvesSomeStage(event.by)
            : this.policy.names(event.by) || this.isEscalatedTo(event);
    }
    wasRefused({ by, id, key }) {
        const { refused, refusedCloses = [] } = this.request.state;
        return id === undefined ? refusedCloses.includes(key) : id <= (refused[`${this.stage}:${by.id}`] ?? 0);
    }
    isEligible(event) {
        return this.hasVoice(event) && !this.wasRefused(event);
    }
    mayOverride(event) {
        const { roster, stage } = this.policy;
        return roster.includes(stage.override ?? [], event.by) && !this.wasRefused(event);
    }
    ruleApproval({ by, note }) {
        const bar = this.policy.bar(by);
        if (bar)
            return abstain(bar);
        const read = readApprovalNote(this.request.state.terms, this.stage, note);
        return 'refusal' in read ? refuse(read.refusal) : { kind: 'approve', note: read.note };
    }
    ruleOverride(event) {
        const { note, mayPermit } = event;
        if (!this.mayOverride(event))
            return refuseForGood('cannot_override');
        if (!mayPermit)
            return refuse('out_of_turn');
        return note === '' ? refuse('override_needs_reason') : { kind: 'override', note };
    }
    ruleClose(event) {
        const { by, close, saidWith = [] } = event;
        const approver = this.approvesSomeStage(by) || this.isEscalatedTo(event);
        // Whoever approves with "Close with comment" does not mean to cancel.
        if (approver && !this.policy.madeRequest(by) && saidWith.at(-1)?.kind === 'approve')
            return NOTHING;
        if (!approver && !this.mayClose(by))
            return refuseForGood('close_undone');
        const undone = this.wasRefused(event) || answered(this.request).has(event.key);
        const keptOpen = close?.indirect || this.request.state.terms.pipeline?.subIssues.keepParentOpen;
        return undone || keptOpen ? refuse('close_undone') : cancel('cancelled_by_close');
    }
    ruleSubIssueClose(event) {
        const { close, saidWith = [] } = event;
        const denies = close?.reason === 'not_planned';
        if (close?.indirect || close?.reason === 'duplicate')
            return refuse('close_undone');
        if (!(denies ? event.mayBlock : event.mayPermit))
            return refuse('out_of_turn');
        if (!this.isEligible(event))
            return refuseForGood(this.hasVoice(event) ? 'unclear_close' : 'not_eligible');
        if (denies)
            return DENY;
        // If the closer said something with the close, those words are the vote or there is none.
        const approves = (said) => said.kind === 'approve' && this.ruleApproval(said).kind === 'approve';
        if (saidWith.length > 0)
            return saidWith.every(approves) ? NOTHING : refuseForGood('unclear_close');
        const needsComment = this.request.state.terms.pipeline?.subIssues.needComment;
        return needsComment ? refuse('comment_required') : this.ruleApproval(event);
    }
}
/** The keys of the events that Docket has replied to. */
const answered = ({ thread, subThreads, trust }) => new Set([thread, ...subThreads.values()].flatMap((where) => (0,marks/* marked */.xI)(where, 'reply', trust).map(({ key }) => key)));


/***/ }),

/***/ 2418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ needsOf),
/* harmony export */   x: () => (/* binding */ isPastGuards)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4233);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3562);
/* harmony import */ var _guards_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(193);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6364);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4246);
/* harmony import */ var _sync_issue_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(912);









/** These get a reply at most, so a crowd's are not worth a request each. */
const REMARKS = new Set(['status', 'unclear', 'edited-approval']);
const MAX_REMARKS = 10;
/** A stored refusal of these stands, whatever role the person has or gains. */
const REFUSABLE = new Set(['approve', 'deny', 'revoke', 'cancel', 'override']);
/** The events on which a role can have a bearing. */
function turningOnRole(events, { refused }, stage) {
    const remarks = events.filter(({ kind }) => REMARKS.has(kind));
    const isRefused = ({ kind, id = Infinity, by }) => REFUSABLE.has(kind) && id <= (refused[`${stage}:${by.id}`] ?? 0);
    return [
        ...events.filter((event) => !REMARKS.has(event.kind) && !isRefused(event)),
        ...remarks.slice(-MAX_REMARKS),
    ];
}
/**
 * Whether a run is at work on a recorded approval, of which no vote has been taken back. No guard is asked then, so
 * what was found for the guards need not be found again.
 */
function isPastGuards(request) {
    const stage = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .currentStage */ .aY)(request.state);
    const recorded = request.state.decisions[stage];
    return (recorded?.outcome === 'approved' &&
        !recorded.stopped &&
        (0,_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, stage).at(-1) === recorded.claim &&
        !(0,_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLapsed */ .WA)(recorded.claim, request.now) &&
        !(0,_events_js__WEBPACK_IMPORTED_MODULE_1__/* .eventsOf */ .X)(request, stage).some(({ kind }) => kind === 'revoke'));
}
function needsOf(request) {
    const { state, thread, triggeringComment } = request;
    const { terms } = state;
    const stage = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .currentStage */ .aY)(state);
    const decision = state.decisions[stage];
    const open = !(0,_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .isPlaceholder */ .wK)(terms) && !decision?.done && (decision?.outcome ?? 'approved') === 'approved';
    const events = open ? (0,_events_js__WEBPACK_IMPORTED_MODULE_1__/* .eventsOf */ .X)(request, stage) : [];
    // Once a stage is done, two people can still matter: one whose close sets off `on_closed`, and one whose veto came first.
    const [event] = decision?.done && !state.closed ? (0,_sync_issue_js__WEBPACK_IMPORTED_MODULE_5__/* .eventsAfter */ .qV)(thread, decision) : [];
    const acts = terms.onClosed.deleteTag || terms.onClosed.comment !== undefined;
    const closer = acts && event?.kind === 'close' && event.actor && !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_7__/* .isBot */ .w2)(event.actor) ? [event.actor] : [];
    const overtaken = (0,_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .approvalsOvertaking */ .Dr)(request).length > 0 ? (triggeringComment?.author ?? []) : [];
    const actors = events.map(({ by }) => by).concat(closer, overtaken);
    const participants = terms.stages.flatMap((each, at) => at === stage || at === stage + 1 ? (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .participantsOf */ .GT)(each) : (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .approversOf */ .U9)(each));
    const mayClose = ({ id }) => id === terms.requester.id || terms.stages.flatMap(_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .approversOf */ .U9).some((name) => terms.ids[name] === id);
    const voting = (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .rolesIn */ .t4)(terms.stages.flatMap((each, at) => at === stage || at === stage + 1 ? (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .participantsOf */ .GT)({ ...each, override: [] }) : (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .approversOf */ .U9)(each)));
    const all = (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .rolesIn */ .t4)(participants);
    const rolesFor = (kind, person) => {
        if (kind === 'close' && !mayClose(person))
            return [...voting, 'admin'];
        return kind === 'override' || kind === 'revoke' ? all : voting;
    };
    const people = [
        ...turningOnRole(events, state, stage).map(({ kind, by, thread: where }) => ({
            person: by,
            roles: kind === 'close' && where !== thread ? voting : rolesFor(kind, by),
        })),
        ...closer.map((person) => ({ person, roles: rolesFor('close', person) })),
        ...[overtaken].flat().map((person) => ({ person, roles: voting })),
    ];
    const mayBeMet = open &&
        (!!decision ||
            (0,_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .isAutomatic */ .aI)(terms, stage) ||
            events.some(({ kind }) => kind === 'approve' || kind === 'close'));
    const guards = mayBeMet ? (0,_guards_index_js__WEBPACK_IMPORTED_MODULE_2__/* .guardNeeds */ .Vb)((0,_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .stageAt */ .ek)(terms, stage)) : [];
    return {
        teams: actors.length > 0 ? (0,_roster_js__WEBPACK_IMPORTED_MODULE_8__/* .teamsIn */ .ON)(participants) : [],
        people: people.filter(({ roles }) => roles.length > 0),
        labels: guards.flatMap(({ label }) => label ?? []),
        commits: guards.flatMap(({ checks }) => (checks ? { sha: terms.sha, checks } : [])),
        targets: guards.some(({ otherRequests }) => otherRequests) ? [(0,_terms_js__WEBPACK_IMPORTED_MODULE_6__/* .targetOf */ .$r)(terms, stage)] : [],
        closers: !terms.pipeline?.subIssues.needComment &&
            events.some(({ close, mayPermit, thread: where }) => where !== thread && mayPermit && close?.reason === 'completed' && !close.indirect),
    };
}


/***/ }),

/***/ 8194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q1: () => (/* binding */ claimText),
/* harmony export */   Rv: () => (/* binding */ templateContextOf),
/* harmony export */   oE: () => (/* binding */ notices),
/* harmony export */   ut: () => (/* binding */ noticeText)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(774);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4020);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5582);
/* harmony import */ var _text_verdicts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4673);









/** The comments that go with a decision. Only the step that carried it out, or that reports it, writes them. */
const claimText = (state, verdict, claim) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .withMark */ .kN)((0,_text_verdicts_js__WEBPACK_IMPORTED_MODULE_6__/* .announcement */ .uF)(state, verdict, claim.job), 'decision', (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .claimKey */ .Eo)(verdict.stage, claim));
const templateContextOf = ({ state, thread }, decision) => ({
    terms: state.terms,
    stage: decision.stage,
    issue: thread,
    decision,
    tag: decision.tag?.name ?? (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .tagOf */ .cO)(state, decision.stage),
});
/** A comment from the policy file. A fault in its template must not stand between a decision and its report. */
function noticeText(name, text, context) {
    try {
        return (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .renderMarkdown */ .Gc)({ name, text }, context);
    }
    catch (error) {
        if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .H))
            throw error;
        return `⚠️ This comment's template has a fault. ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(error.message)}`;
    }
}
function notices(request, job) {
    const { state, thread: issue, trust } = request;
    return state.decisions.flatMap((decision) => {
        const { stage, outcome, claim, reporter, done } = decision;
        if (!(0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .isOwn */ .NP)(claim.job, job) && !(0,_job_js__WEBPACK_IMPORTED_MODULE_7__/* .isOwn */ .NP)(reporter, job))
            return [];
        const posted = (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .marked */ .xI)(issue, 'decision', trust).filter(({ comment }) => comment.id === claim.id);
        const templates = {
            approved: (0,_terms_js__WEBPACK_IMPORTED_MODULE_8__/* .stageAt */ .ek)(state.terms, stage).comments,
            denied: [state.terms.onDenied.comment],
        }[outcome];
        const texts = (done ? (templates ?? []) : []).map((text) => text && noticeText(`on_${outcome}.comment`, text, templateContextOf(request, decision)));
        return [
            ...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .updateComment */ .vv)(issue, posted, claimText(state, decision, claim), { post: false }),
            ...texts.flatMap((text, at) => text?.trim() ? (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .postOnce */ .yn)(trust, issue, 'notice', `${stage}:${at}`, () => text) : []),
        ];
    });
}


/***/ }),

/***/ 6251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ momentOf),
/* harmony export */   UZ: () => (/* binding */ surelyBefore),
/* harmony export */   W: () => (/* binding */ byMoment),
/* harmony export */   kx: () => (/* binding */ isSameComment),
/* harmony export */   yP: () => (/* binding */ surelyAfterAll)
/* harmony export */ });
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7466);

const earliest = ({ id, after }) => id ?? after ?? 0;
const latest = ({ id, before }) => id ?? before ?? Infinity;
const isSameComment = (a, b) => a?.id !== undefined && a.id === b?.id;
/** False both ways round if GitHub's data does not tell. */
const surelyBefore = (a, b) => a.at === b.at ? latest(a) <= earliest(b) && !isSameComment(a, b) : a.at < b.at;
const surelyAfterAll = (moment, others) => others.every((other) => surelyBefore(other, moment));
/** Sorts into an order that could have happened. Two moments that it puts side by side may still be in doubt. */
const byMoment = (a, b) => (0,_text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .byTime */ .XL)(a.at, b.at) || earliest(a) - earliest(b) || Number(a.id === undefined) - Number(b.id === undefined);
/** Without the other fields of whatever happened at that moment. */
const momentOf = ({ at, id, after, before }) => ({ at, id, after, before });


/***/ }),

/***/ 5705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   Y: () => (/* binding */ outputsOf)
/* harmony export */ });
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4020);



/** `about` is the verdict that the run speaks of, if any, and `decided` are those that it reports. */
function outputsOf(issue, progress, about, decided) {
    const { state, outcome, tally } = progress;
    const { terms } = state;
    const stage = about?.stage ?? progress.stage;
    const tag = (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .tagOf */ .cO)(state, stage);
    const next = about?.outcome === 'approved' ? terms.stages[stage + 1] : undefined;
    return {
        issue_number: issue.number,
        issue_url: issue.url,
        state: outcome,
        tag,
        approvers: (about ?? tally)?.approvals.map(({ by }) => by.login).join(','),
        denier: about?.outcome === 'denied' ? about.ending?.by.login : undefined,
        satisfied_group: about?.outcome === 'approved' ? about.group : undefined,
        workflow: terms.workflow,
        version: (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag),
        // In a pipeline these name an approved stage, since workflows deploy to them.
        environment: !terms.pipeline || about?.outcome === 'approved' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(terms, stage) : undefined,
        stage_name: about?.outcome === 'approved' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .stageAt */ .ek)(terms, stage).name : undefined,
        next_stage: next?.name,
        pipeline_complete: terms.pipeline && about?.outcome === 'approved' && (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(terms, about),
        sha: terms.sha,
        requester: terms.requester.login,
        vars: JSON.stringify(terms.vars),
        deployment_id: state.deployments[stage],
        deployment_url: state.deployments[stage] &&
            `${terms.repoUrl}/deployments/${encodeURIComponent((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(terms, stage) ?? 'production')}`,
        pending_run_id: terms.holdsRun && (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .runIdOf */ .SR)(terms.job),
        environment_deployment_approved: terms.holdsRun && decided.some(({ releasedRun }) => releasedRun),
        decisions: JSON.stringify(decided.map((decision) => entryOf(issue, state, decision))),
    };
}
const voteOf = ({ by, at, note }) => ({ login: by.login, id: by.id, at, note });
/** One item of `decisions`. Every key is always there, so that a matrix over them needs no guards. */
function entryOf(issue, state, decision) {
    const { terms } = state;
    const { stage, outcome, reason, at, ending, override } = decision;
    const tag = (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .tagOf */ .cO)(state, stage);
    const byPerson = decision.cause !== 'docket' && ending ? voteOf(ending) : null;
    return {
        issue_number: issue.number,
        issue_url: issue.url,
        workflow: terms.workflow,
        status: outcome,
        reason,
        at,
        stage: (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .stageAt */ .ek)(terms, stage).name,
        final: (0,_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isFinal */ .dR)(terms, decision),
        environment: (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(terms, stage) ?? '',
        version: (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag) ?? '',
        sha: terms.sha,
        tag: tag ?? '',
        requester: terms.requester.login,
        satisfied_group: decision.group ?? '',
        approvers: decision.approvals.map(voteOf),
        denier: outcome === 'denied' ? byPerson : null,
        canceller: outcome === 'cancelled' ? byPerson : null,
        override: override ? voteOf(override) : null,
        deployment_id: state.deployments[stage] ?? null,
    };
}


/***/ }),

/***/ 9080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ progressOf)
/* harmony export */ });
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6364);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2394);





function progressOf(snapshot) {
    const request = { ...snapshot, state: (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .withOvertakenVeto */ .qt)(snapshot) };
    const { state } = request;
    const stage = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .currentStage */ .aY)(state);
    const recorded = state.decisions[stage];
    const idle = { stage, state, holds: [], judged: [] };
    if ((0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlaceholder */ .wK)(state.terms))
        return { ...idle, phase: 'planned', outcome: 'pending' };
    if (recorded?.done)
        return { ...idle, phase: 'done', verdict: recorded, outcome: recorded.outcome };
    const holder = (0,_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, stage).at(-1);
    const isRecords = recorded !== undefined && holder === recorded.claim;
    const claim = holder && !(0,_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLapsed */ .WA)(holder, request.now) && !(isRecords && recorded.stopped) ? holder : undefined;
    const { verdict, ...count } = !recorded
        ? (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .countVotes */ .B0)(request, stage)
        : recorded.outcome === 'approved'
            ? (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewApproval */ .ep)(request, recorded, isRecords && claim !== undefined)
            : { ...idle, verdict: recorded };
    const counted = { ...request, state: (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .withCount */ .cn)(state, stage, count) };
    const common = {
        ...count,
        stage,
        state: verdict ? (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .withVetoOfNextStage */ .nJ)(counted, verdict, claim) : counted.state,
    };
    if (!verdict)
        return { ...common, phase: count.holds.length > 0 ? 'held' : 'voting', outcome: 'pending' };
    const outcome = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinal */ .dR)(state.terms, verdict) ? verdict.outcome : 'pending';
    if (claim) {
        const own = isRecords && verdict === recorded ? recorded : undefined;
        return { ...common, outcome, phase: 'claimed', verdict, claim, recorded: own };
    }
    return recorded?.stopped?.message !== undefined && recorded.outcome === verdict.outcome
        ? { ...common, outcome, phase: 'failed', verdict, recorded }
        : { ...common, outcome, phase: 'decided', verdict };
}


/***/ }),

/***/ 7638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ next)
});

// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/approval/claims.ts
var claims = __webpack_require__(774);
// EXTERNAL MODULE: ./src/approval/external-effects.ts
var external_effects = __webpack_require__(1395);
// EXTERNAL MODULE: ./src/approval/feedback.ts
var feedback = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/approval/job.ts
var approval_job = __webpack_require__(4020);
// EXTERNAL MODULE: ./src/approval/notices.ts
var notices = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/approval/phase.ts
var phase = __webpack_require__(9080);
// EXTERNAL MODULE: ./src/approval/order.ts
var order = __webpack_require__(6251);
// EXTERNAL MODULE: ./src/approval/roles.ts
var roles = __webpack_require__(7698);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/terms.ts
var terms = __webpack_require__(912);
;// CONCATENATED MODULE: ./src/approval/reporter.ts





/** Which step proposes itself as a decision's reporter, and when. Of several proposals, the first to be stored stands. */
/**
 * A step that fails outputs nothing, so it becomes a reporter only when it has nothing more to carry out. A stage
 * is therefore finished without one if the step may go on to the next. Should that fail, whoever finishes it reports both.
 */
function withFinished(state, decision, caller) {
    const finished = (0,approval_state/* withDecision */.pz)(state, { ...decision, done: true });
    const waits = decision.claim.quiet ?? leadsToOwnStage(decision, caller);
    return waits ? finished : withReporter(finished, decision, caller);
}
/** A step takes the stages that it left without a reporter. With an approval it takes other runs' too, to keep their order. */
function withReporter(state, decision, { job, stages }) {
    const left = state.decisions.filter(({ done, reporter, claim, stage }) => done && !reporter && !claim.quiet && stages.includes(stage));
    const own = [decision, ...left.filter(({ claim }) => (0,approval_job/* isOwn */.NP)(claim.job, job))];
    const taken = own.some(({ outcome }) => outcome === 'approved') ? left : own;
    const decisions = state.decisions.map((each) => each.stage === decision.stage || taken.includes(each) ? { ...each, reporter: job } : each);
    return { ...state, decisions };
}
const leadsToOwnStage = ({ stage, outcome }, { stages }) => outcome === 'approved' && stages.includes(stage + 1);
/**
 * Whether this step is the reporter of a stage that it carried out. It then takes on no other, not even in a re-run,
 * since a failure there would keep it from outputting the first. Any later vote has a run of its own.
 */
const isReporting = ({ decisions }, { job }) => decisions.some(({ reporter, claim }) => (0,approval_job/* isOwn */.NP)(reporter, job) && !claim.quiet);
const mayReport = ({ state }, caller) => !state.terms.oneStep && (0,roles/* rightsOf */.DY)(caller).outputs === 'own';
/** A finished stage with no reporter that is this step's to take: its own, or one that a waiting `check` carried out for its event. */
const unreportedFor = (request, caller) => request.state.decisions.find((each) => each.done &&
    !each.reporter &&
    mayReport(request, caller) &&
    caller.stages.includes(each.stage) &&
    (each.claim.quiet ? isTriggeredBy(request, each, caller) : (0,approval_job/* isOwn */.NP)(each.claim.job, caller.job)));
/** Another run is carrying out an automatic stage, and may yet report those before it too, in their order. */
const isBeforeAutomatic = ({ state }, progress, { stages }) => progress.phase === 'claimed' &&
    progress.verdict.outcome === 'approved' &&
    (0,terms/* isAutomatic */.aI)(state.terms, progress.stage) &&
    stages.includes(progress.stage);
/** The verdict is with a waiting `check`, or with the step whose stage comes before this step's automatic one. */
function hasToWait(request, progress, caller) {
    if (!mayReport(request, caller) || caller.role === 'sweep')
        return false;
    if (progress.phase !== 'claimed' && progress.phase !== 'decided')
        return false;
    if (!caller.stages.includes(progress.stage))
        return leadsToOwnStage(progress.verdict, caller) && (0,terms/* isAutomatic */.aI)(request.state.terms, progress.stage + 1);
    return (progress.phase === 'claimed' && !!progress.claim.quiet && isTriggeredBy(request, progress.verdict, caller));
}
/** Whether the event that started this run brought the verdict about. */
function isTriggeredBy(request, verdict, { job }) {
    const { cause, ending, approvals, override } = verdict;
    const vote = ending ?? approvals.at(-1);
    if (cause === 'close')
        return vote !== undefined && vote.by.id === request.triggeringClose?.by;
    return ((0,roles/* followsOwn */.N7)(verdict, request, job) ||
        [verdict, vote, override].some((each) => (0,order/* isSameComment */.kx)(each, request.triggeringComment)));
}

// EXTERNAL MODULE: ./src/approval/snapshot.ts
var snapshot = __webpack_require__(5343);
// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
;// CONCATENATED MODULE: ./src/approval/plan.ts












/** Nothing, once the request is as it should be or in another run's hands. */
function next(snapshot, caller, progress = (0,phase/* progressOf */.j)(snapshot)) {
    const request = { ...snapshot, state: progress.state };
    if (request.tried.failed)
        return sync(request, progress, caller);
    return (endAbandonedGate(request, progress, caller) ??
        carryOut(request, progress, caller) ??
        claim(request, progress, caller) ??
        becomeReporter(request, progress, caller) ??
        sync(request, progress, caller) ??
        (hasToWait(request, progress, caller) ? { kind: 'wait' } : undefined));
}
/** A claim this old is renewed before more is done on it, so that it does not lapse half way. */
const RENEW_AFTER = 10 * time/* MINUTE */.pY;
const holds = (progress, { job }) => progress.phase === 'claimed' && progress.claim.job.process === job.process;
/** Whoever holds the claim when a veto comes carries out that ending, since the veto's own run has found it taken. */
const mayCarryOut = (request, progress, caller) => !!progress.verdict &&
    ((0,roles/* mayClaim */.cc)(caller, progress.verdict, request) ||
        (holds(progress, caller) && progress.verdict.outcome !== 'approved'));
function claim(request, progress, caller) {
    const { job } = caller;
    if (!progress.verdict || progress.phase === 'done' || !mayCarryOut(request, progress, caller))
        return undefined;
    if (isReporting(request.state, caller))
        return undefined;
    if (progress.phase === 'claimed' && !(0,approval_job/* isOwn */.NP)(progress.claim.job, job))
        return undefined;
    // A re-run is someone asking for another try. What a waiting `check` failed at, the deciding step's inputs may allow.
    const failed = progress.phase === 'failed' ? progress.recorded.claim : undefined;
    const asked = job.attempt > 1 || failed?.job.id === job.id || failed?.quiet;
    if (progress.phase === 'failed' && !asked && request.now < retryAt(progress.recorded))
        return undefined;
    // A step that claims again gives up its earlier record, which must not come back into force if a guard now holds.
    const earlier = progress.phase === 'claimed' ? progress.recorded : undefined;
    const state = earlier ? (0,approval_state/* withDecision */.pz)(request.state, { ...earlier, stopped: {} }) : request.state;
    const then = { ...request, state };
    const quiet = (0,roles/* rightsOf */.DY)(caller).outputs === 'none' || undefined;
    const body = (0,notices/* claimText */.Q1)(request.state, progress.verdict, { job, quiet });
    const effects = [
        ...issueUpdates(request, progress, caller),
        ...((0,sync_issue/* isSaved */.Gs)(then) ? [] : (0,sync_issue/* checkpoint */.Fn)(then, { ...progress, state })),
        { kind: 'comment', issue: request.thread, body },
    ];
    return { kind: 'write', purpose: 'claim', effects };
}
/** Each try posts a claim, which mails all who follow the issue. So the longer it has failed, the rarer the tries. */
function retryAt({ claim, announced = claim }) {
    const last = Date.parse(claim.at);
    return last + Math.min(Math.max(claims/* LEASE */.DL, (last - Date.parse(announced.at)) / 8), 12 * time/* HOUR */.dp);
}
function carryOut(request, progress, caller) {
    if (!holds(progress, caller) || !mayCarryOut(request, progress, caller))
        return undefined;
    const { state } = request;
    const { verdict, claim, recorded, stage } = progress;
    if (request.now >= Date.parse(claim.at) + RENEW_AFTER)
        return undefined;
    const decision = recorded ?? recordOf(request, verdict, claim);
    const command = nextEffect(request, decision, (0,external_effects/* externalEffectsOf */.Nq)(state, verdict));
    if (!command)
        return finish(request, decision, caller);
    if (!recorded)
        return store(request, (0,approval_state/* withDecision */.pz)(state, decision), 'record');
    if (command.effect.kind !== 'dispatch')
        return command;
    // GitHub cannot tell a second dispatch from a new one, so the try is stored before it is made.
    const { index } = command.effect;
    const dispatches = state.decisions[stage]?.dispatches ?? [];
    if (dispatches[index] && !dispatches[index].refused)
        return command;
    return store(request, (0,approval_state/* withDecision */.pz)(state, { ...decision, dispatches: dispatches.toSpliced(index, 1, { claim: claim.id }) }));
}
/** A new record of a stage. It keeps what the effects of earlier records did. */
function recordOf(request, verdict, claim) {
    const earlier = request.state.decisions[verdict.stage];
    const { at, id } = (0,claims/* holdersOf */.pW)(request, verdict.stage).find((holder) => holder.id !== approval_state/* NO_CLAIM */.nz.id) ?? claim;
    const { announced = { at, id }, serial = 0, tag, dispatches, remarks, releasedRun } = earlier ?? {};
    const kept = { announced, tag, dispatches, remarks, releasedRun };
    return { ...verdict, ...kept, claim, serial: serial + 1, stopped: undefined };
}
function nextEffect({ tried }, { stage, claim, serial }, effects) {
    const keyOf = (effect) => JSON.stringify([claim.id, serial, effect]);
    const effect = effects.find((each) => !tried.made.includes(keyOf(each)));
    return effect && { kind: 'make', effect, stage, key: keyOf(effect) };
}
function finish(request, decision, caller) {
    const state = withFinished(request.state, decision, caller);
    const then = { ...request, state };
    const progress = { ...(0,phase/* progressOf */.j)(then), state };
    const effects = [...(0,notices/* notices */.oE)(then, caller.job), ...(0,sync_issue/* syncIssue */.d0)(then, progress), ...(0,sync_issue/* checkpoint */.Fn)(then, progress)];
    return { kind: 'write', purpose: 'finish', effects: (0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, effects) };
}
function becomeReporter(request, progress, caller) {
    const decision = unreportedFor(request, caller);
    if (!decision)
        return undefined;
    if (isBeforeAutomatic(request, progress, caller))
        return { kind: 'wait' };
    const effects = decision.claim.quiet ? (0,external_effects/* externalEffectsOf */.Nq)(request.state, decision).filter(external_effects/* takesSecret */.x1) : [];
    return (nextEffect(request, decision, effects) ?? store(request, withReporter(request.state, decision, caller)));
}
/** A one-step gate's job ends its own request when the time is up. If that job was killed, the sweep does. */
function endAbandonedGate(request, { phase, verdict }, { role }) {
    const { state, now } = request;
    if (role !== 'sweep' || !state.terms.oneStep || phase === 'done' || phase === 'claimed')
        return undefined;
    if (verdict && verdict.outcome !== 'approved')
        return undefined;
    const since = Date.parse((state.resumed ?? (0,snapshot/* openingOf */.E4)(request, 0)).at);
    // With the votes in, the job may be alive and about to take them.
    const end = since + state.terms.oneStep.timeout + (verdict ? claims/* LEASE */.DL : 0);
    return now >= end ? store(request, (0,approval_state/* withOwnEnding */.M7)(state, 'time-out', (0,time/* isoTime */.Ly)(now))) : undefined;
}
function store(request, state, purpose = 'store') {
    const then = { ...request, state };
    return { kind: 'write', purpose, effects: (0,sync_issue/* checkpoint */.Fn)(then, { ...(0,phase/* progressOf */.j)(then), state }) };
}
/** So many replies and reactions go into one request. */
const MAX_FEEDBACK = 40;
const issueUpdates = (request, progress, { job }) => [
    ...(0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, (0,feedback/* feedback */.m)(request, progress)).slice(0, MAX_FEEDBACK),
    ...(0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, [...(0,notices/* notices */.oE)(request, job), ...(0,sync_issue/* syncIssue */.d0)(request, progress)]),
];
/** Brings the issue into line with the state. A step whose inputs leave the open stage to another writes nothing. */
function sync(request, progress, caller) {
    const worked = request.state.decisions.some(({ claim }) => (0,approval_job/* isOwn */.NP)(claim.job, caller.job));
    if (!caller.stages.includes(progress.stage) && !worked)
        return undefined;
    const unusable = holds(progress, caller) && !progress.recorded ? (0,claims/* postedClaims */.dv)(request, progress.stage) : [];
    const due = (0,roles/* rightsOf */.DY)(caller).reminds ? (0,feedback/* reminders */.O)(request, progress).map(({ effect }) => effect) : [];
    // The text of a verdict that is being carried out is left to the run that holds it.
    const busy = (progress.phase === 'claimed' || progress.phase === 'decided') && (0,sync_issue/* isSaved */.Gs)(request);
    const effects = [
        ...(0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, [
            ...unusable
                .filter(({ claim }) => claim.job.process === caller.job.process)
                .map(({ comment }) => ({ kind: 'delete-comment', issue: request.thread, comment })),
            ...due,
        ]),
        ...issueUpdates(request, progress, caller),
        ...(busy ? [] : (0,sync_issue/* checkpoint */.Fn)(request, progress)),
    ];
    return effects.length > 0 ? { kind: 'write', purpose: 'sync', effects } : undefined;
}


/***/ }),

/***/ 827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ Policy),
  M: () => (/* binding */ canBeMet)
});

;// CONCATENATED MODULE: ./src/approval/quorum.ts
/** The arithmetic of a policy, apart from who the voters are. */
/** How many approvals are missing before all these seats are filled. With `distinct`, a voter takes one seat. */
function shortfall(path, voters, distinct) {
    // An empty group never approves.
    if (path.length === 0 || path.some(({ need }) => need < 1))
        return Infinity;
    if (distinct)
        return distinctShortfall(path, voters);
    return sum(path, (seats) => {
        const seated = voters.filter((voter) => seats.admits(voter));
        const undone = seats.duties?.some((duty) => !seated.some(duty)) ?? false;
        return Math.max(seats.need - seated.length, undone ? 1 : 0);
    });
}
/** Tries each voter who could do the first open duty. Once no duty is open, the rest is a matching. */
function distinctShortfall(path, voters) {
    const seats = path.find(({ duties }) => duties?.length);
    const [duty] = seats?.duties ?? [];
    if (!seats || !duty)
        return sum(path, ({ need }) => need) - seated(path, voters);
    const after = (duties) => path.map((other) => (other === seats ? { ...seats, need: Math.max(seats.need - 1, 0), duties } : other));
    let least = 1 + distinctShortfall(after([]), voters);
    for (const voter of voters.filter((voter) => seats.admits(voter) && duty(voter))) {
        if (least === 0)
            break;
        const others = voters.filter((other) => other !== voter);
        least = Math.min(least, distinctShortfall(after(seats.duties?.filter((open) => !open(voter))), others));
    }
    return least;
}
/** The most voters who can be seated at once, by augmenting paths: a newcomer may ask someone seated to move. */
function seated(path, voters) {
    const rows = path.map((seats) => ({ seats, taken: [] }));
    const seat = (voter, tried) => rows.some((row) => {
        if (tried.has(row) || !row.seats.admits(voter))
            return false;
        tried.add(row);
        const free = row.taken.length < row.seats.need;
        const place = free ? row.taken.length : row.taken.findIndex((other) => seat(other, tried));
        if (place !== -1)
            row.taken[place] = voter;
        return place !== -1;
    });
    return voters.filter((voter) => seat(voter, new Set())).length;
}
const sum = (items, amount) => items.reduce((total, item) => total + amount(item), 0);

// EXTERNAL MODULE: ./src/approval/roster.ts
var roster = __webpack_require__(7100);
;// CONCATENATED MODULE: ./src/approval/policy.ts


/** One stage's policies, applied to actual people. */
class Policy {
    terms;
    stage;
    barred;
    roster;
    paths;
    /** `barred` are those who re-ran the request. */
    constructor(terms, stage, directory, barred) {
        this.terms = terms;
        this.stage = stage;
        this.barred = barred;
        this.roster = new roster/* Roster */.wG(terms.ids, directory);
        this.paths = stage.groups.flatMap((group) => group.paths.map((sources) => ({ group, path: sources.map((source) => this.seats(group, source)) })));
    }
    /** Whoever is named may deny, even one who may not approve. */
    names(person) {
        return this.roster.includes((0,roster/* approversOf */.U9)(this.stage), person);
    }
    /** Why someone who is named may not approve. */
    bar(person) {
        if (this.madeRequest(person))
            return 'self_approval';
        const wrote = this.terms.authors?.includes(person.id) ?? false;
        const welcome = this.paths.some(({ group, path }) => this.names(person) ? path.some((seats) => seats.admits(person)) : !group.barsAuthors);
        return wrote && !welcome ? 'wrote_commits' : undefined;
    }
    madeRequest({ id }) {
        return (!this.terms.selfApproval && [this.terms.requester, ...this.barred].some((other) => other.id === id));
    }
    /** The first group that these approvals meet. Each of `standIns` makes up for one that is missing. */
    metBy(voters, escalatedVoters = []) {
        return this.paths.find(({ group, path }) => {
            const spare = escalatedVoters.filter((person) => !this.excused(group, person) && !path.some((seats) => seats.admits(person)));
            return shortfall(path, voters, group.distinct ?? false) <= spare.length;
        })?.group;
    }
    seats(group, { approvers, need, owners }) {
        const { roster } = this;
        // Someone who re-runs a request is barred but not excused, or a re-run would lower the quorum.
        const everyone = () => roster.members(approvers).filter((member) => !this.excused(group, member));
        return {
            need: need === 'all' ? everyone().length : need,
            admits: (person) => roster.includes(approvers, person) && !this.excused(group, person) && !this.madeRequest(person),
            duties: owners?.map((ofPath) => (person) => roster.includes(ofPath, person)),
        };
    }
    excused(group, { id }) {
        const { selfApproval, requester, authors } = this.terms;
        return (!selfApproval && id === requester.id) || (!!group.barsAuthors && !!authors?.includes(id));
    }
}
/** Whether a stage would be approved if everyone said yes. Roles, and teams not seen, are taken to be large enough. */
function canBeMet(terms, stage, known, barred) {
    if (stage.groups.length === 0)
        return true;
    const sources = stage.groups.flatMap(({ paths }) => paths.flat());
    const enough = sources.reduce((total, { need }) => total + (need === 'all' ? 1 : need), 0);
    let lastId = 0;
    const imagine = () => Array.from({ length: enough }, () => ({ login: '', id: --lastId }));
    const approvers = (0,roster/* approversOf */.U9)(stage);
    const admins = imagine();
    const policy = new Policy(terms, stage, {
        teams: new Map((0,roster/* teamsIn */.ON)(approvers).map((team) => [team, known.teams.get(team) ?? imagine()])),
        roles: new Map(admins.map(({ id }) => [id, 'admin'])),
    }, barred);
    return policy.metBy([...policy.roster.members(approvers), ...admins]) !== undefined;
}


/***/ }),

/***/ 6364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dr: () => (/* binding */ approvalsOvertaking),
/* harmony export */   IQ: () => (/* binding */ overtakenVetoes),
/* harmony export */   cn: () => (/* binding */ withCount),
/* harmony export */   nJ: () => (/* binding */ withVetoOfNextStage),
/* harmony export */   qt: () => (/* binding */ withOvertakenVeto)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3893);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6251);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6793);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2394);






/** What blocks is remembered: a count copies into the state all that a deletion or a change of team could undo. */
/** Strangers can add to the refusals, so they are kept from filling the body. */
const MAX_REFUSED = 500;
const MAX_REFUSED_CLOSES = 100;
function withCount(state, stage, { judged, tally, holds, deadline }) {
    // A login never comes to be in a policy, but its owner can join a team or gain a role.
    const changeable = !state.terms.stages.flatMap(_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .participantsOf */ .GT).every(_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .isLogin */ .W5);
    const refused = new Map(Object.entries(state.refused));
    const closes = new Set(state.refusedCloses);
    const vetoes = [];
    const approvers = new Set(state.decisions[stage]?.approvals.map(({ by }) => by.id));
    for (const { event, ruling } of judged) {
        const { kind, by, id } = event;
        if (ruling.kind === 'approve' || ruling.kind === 'override')
            approvers.add(by.id);
        const blocking = ruling.kind === 'end' || (ruling.kind === 'revoke' && approvers.delete(by.id));
        if (blocking && (kind === 'deny' || kind === 'revoke' || kind === 'cancel'))
            vetoes.push({ ...(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .voteOf */ ._M)(event, kind === 'revoke' ? '' : event.note), kind });
        if (ruling.kind !== 'refuse' || !ruling.store)
            continue;
        const key = `${stage}:${by.id}`;
        const room = refused.has(key) || refused.size < MAX_REFUSED;
        if (id === undefined && (closes.size < MAX_REFUSED_CLOSES || ruling.reason === 'unclear_close'))
            closes.add(event.key);
        if (id !== undefined && changeable && room && !approvers.has(by.id))
            refused.set(key, id);
    }
    const endless = deadline !== undefined && holds.some(({ until }) => until === undefined);
    return _format_js__WEBPACK_IMPORTED_MODULE_0__/* .requestFormat */ .P.merge(state, {
        ...state,
        vetoes,
        refused: Object.fromEntries(refused),
        refusedCloses: closes.size > 0 ? [...closes].sort() : undefined,
        fellShort: state.decisions[stage] ? undefined : tally?.fellShort,
        held: endless ? [stage] : undefined,
    });
}
/** Remembers what will end the next stage, since it could be deleted before this one is done. */
function withVetoOfNextStage(request, approval, claim) {
    const { state } = request;
    if ((0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinal */ .dR)(state.terms, approval))
        return state;
    const announced = state.decisions[approval.stage]?.announced ?? claim;
    const done = { ...approval, announced, done: true, serial: 0, claim: claim ?? _state_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_CLAIM */ .nz };
    const { all } = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judgeStage */ .s_)({ ...request, state: (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withDecision */ .pz)(state, done) }, approval.stage + 1);
    return withCount(state, approval.stage + 1, { judged: all.filter(_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnding */ .yp).slice(0, 1), holds: [] });
}
const mayHaveComeBefore = (event, decision) => decision.outcome === 'approved' && !(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isTooLate */ .h8)(event, [(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .settledAt */ .fC)(decision), ...decision.approvals]);
/** The approvals that are done, though the comment which started this run may have come before them. */
function approvalsOvertaking({ state, triggeringComment }) {
    if (!triggeringComment)
        return [];
    const { at, id } = triggeringComment;
    return state.decisions.filter((decision) => decision.done &&
        !(0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameComment */ .kx)(decision, { at, id }) &&
        mayHaveComeBefore({ kind: 'deny', at, id }, decision));
}
/** Remembers the denial or cancellation that started this run, if a stage was approved while its comment was gone. */
const withOvertakenVeto = (request) => approvalsOvertaking(request).reduce((state, { stage }) => {
    const judged = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judgeStage */ .s_)(request, stage).all.filter((each) => (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .isEnding */ .yp)(each) && (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameComment */ .kx)(each.event, request.triggeringComment));
    return withCount(state, stage, { judged, holds: [] });
}, request.state);
/** The denials and cancellations that surely came before any of these approvals, and to light only once it was done. */
const overtakenVetoes = ({ vetoes, decisions }, approvals = decisions) => vetoes.filter((veto) => (veto.kind === 'deny' || veto.kind === 'cancel') &&
    approvals.some((decision) => decision.done &&
        decision.outcome === 'approved' &&
        [(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .settledAt */ .fC)(decision), ...decision.approvals].some((moment) => (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .surelyBefore */ .UZ)(veto, moment))));


/***/ }),

/***/ 7698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ rightsOf),
/* harmony export */   N7: () => (/* binding */ followsOwn),
/* harmony export */   cc: () => (/* binding */ mayClaim)
/* harmony export */ });
/* unused harmony export ROLES */
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7466);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4020);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);



const any = () => true;
const none = () => false;
/** An automatic stage that follows one which this step finished or reports. */
function followsOwn({ stage, outcome }, { state }, job) {
    const previous = state.decisions[stage - 1];
    const own = (0,_job_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .NP)(previous?.claim.job, job) || (0,_job_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwn */ .NP)(previous?.reporter, job);
    return own && outcome === 'approved' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .isAutomatic */ .aI)(state.terms, stage);
}
/** Workflows deploy from a vote's own run, so the sweep gives that run this long to come. */
const OWN_RUN = 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
function isLeftOver({ stage, cause, approvals, ending, override }, request) {
    const votes = cause === 'docket' || request.state.decisions[stage] ? [] : [...approvals, ending, override];
    return votes.every((vote) => !vote || Date.parse(vote.at) + OWN_RUN <= request.now);
}
const ROLES = {
    /** `request`, which takes the automatic stages at the start. */
    requester: {
        claims: (verdict, request, job) => verdict.outcome === 'superseded' ||
            verdict.reason === 'pull_request_closed' ||
            (verdict.stage === 0 && verdict.reason === 'auto_approved') ||
            followsOwn(verdict, request, job),
        outputs: 'own',
    },
    /** `request` with `wait`: a one-step gate. */
    gate: { claims: any, outputs: 'all', reminds: true },
    /** `request`, on the older request that it replaces. */
    successor: { claims: ({ outcome }) => outcome === 'superseded', outputs: 'own' },
    comment: { claims: any, outputs: 'own' },
    /** `close-issue`, which leaves what a comment brought about to that comment's run. */
    close: {
        claims: (verdict, request, job) => verdict.cause === 'close' ||
            (verdict.cause === 'docket' && verdict.outcome !== 'approved') ||
            followsOwn(verdict, request, job),
        outputs: 'own',
    },
    sweep: { claims: isLeftOver, outputs: 'own', reminds: true },
    /** `check` with `wait`. */
    waiter: { claims: any, outputs: 'none', asks: true, reminds: true },
    /** `check`. */
    observer: { claims: none, outputs: 'none', asks: true },
    /** `report`. */
    reporter: { claims: none, outputs: 'none', asks: true },
};
const rightsOf = ({ role }) => ROLES[role];
function mayClaim(caller, verdict, request) {
    // Only its own job deploys a one-step gate, so no other may make the effects of its approval.
    if (request.state.terms.oneStep && verdict.outcome === 'approved' && caller.role !== 'gate')
        return false;
    return caller.stages.includes(verdict.stage) && rightsOf(caller).claims(verdict, request, caller.job);
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ participantsOf),
/* harmony export */   Ld: () => (/* binding */ teamOf),
/* harmony export */   ON: () => (/* binding */ teamsIn),
/* harmony export */   U9: () => (/* binding */ approversOf),
/* harmony export */   W5: () => (/* binding */ isLogin),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   t4: () => (/* binding */ rolesIn),
/* harmony export */   wG: () => (/* binding */ Roster)
/* harmony export */ });
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4233);

const teamOf = (approver) => /^team:(.+)/.exec(approver)?.[1];
const roleOf = (approver) => /^role:(.+)/.exec(approver)?.[1];
const isLogin = (approver) => !approver.includes(':');
const teamsIn = (approvers) => [
    ...new Set(approvers.flatMap((approver) => teamOf(approver) ?? [])),
];
const rolesIn = (approvers) => [
    ...new Set(approvers.flatMap((approver) => roleOf(approver) ?? [])),
];
/** Everyone whom a stage's policies name. */
const approversOf = ({ groups }) => [
    ...new Set(groups.flatMap(({ paths }) => paths.flat()).flatMap(({ approvers }) => approvers)),
];
/** Everyone who has a say in a stage, now or later. */
const participantsOf = (stage) => [
    ...approversOf(stage),
    ...(stage.escalate?.to ?? []),
    ...(stage.override ?? []),
];
/** Tells which people the names in a policy stand for. */
class Roster {
    directory;
    ids;
    teamIds = new Map();
    constructor(ids, directory) {
        this.directory = directory;
        this.ids = new Map(Object.entries(ids));
        for (const [team, members] of directory.teams)
            this.teamIds.set(team, new Set(members.map(({ id }) => id)));
    }
    includes(approvers, person) {
        return approvers.some((approver) => {
            const [team, role, id] = [teamOf(approver), roleOf(approver), this.ids.get(approver)];
            if (team)
                return this.teamIds.get(team)?.has(person.id) ?? false;
            if (role)
                return (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_0__/* .atLeast */ .jZ)(this.directory.roles.get(person.id), role);
            return id === undefined ? (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_0__/* .sameLogin */ .Up)(approver, person.login) : id === person.id;
        });
    }
    /** Each person once. A role has no list of members, and a login whose id is not known gets the id 0. */
    members(approvers) {
        const people = approvers.flatMap((approver) => isLogin(approver)
            ? { login: approver, id: this.ids.get(approver) ?? 0 }
            : (this.directory.teams.get(teamOf(approver) ?? '') ?? []));
        return [...new Map(people.map((person) => [person.id || person.login, person])).values()];
    }
}


/***/ }),

/***/ 5343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ openingOf),
/* harmony export */   Kj: () => (/* binding */ NO_FACTS),
/* harmony export */   R0: () => (/* binding */ NOTHING_TRIED)
/* harmony export */ });
const NOTHING_TRIED = { made: [], givenUp: [] };
const NO_FACTS = {
    teams: new Map(),
    roles: new Map(),
    labelled: new Map(),
    checks: new Map(),
    otherRequests: [],
};
/** A stage opens when Docket announces it, and the first when the request is made. */
const openingOf = ({ state, thread }, stage) => state.decisions[stage - 1]?.announced ?? state.terms.opened ?? { at: thread.at, id: 0 };


/***/ }),

/***/ 4246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $L: () => (/* binding */ isDone),
/* harmony export */   AD: () => (/* binding */ OWN_ENDINGS),
/* harmony export */   M7: () => (/* binding */ withOwnEnding),
/* harmony export */   PQ: () => (/* binding */ lastReport),
/* harmony export */   PU: () => (/* binding */ isOver),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   aY: () => (/* binding */ currentStage),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   fC: () => (/* binding */ settledAt),
/* harmony export */   fd: () => (/* binding */ withFailure),
/* harmony export */   iA: () => (/* binding */ isOwnEnding),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   nz: () => (/* binding */ NO_CLAIM),
/* harmony export */   om: () => (/* binding */ newState),
/* harmony export */   pz: () => (/* binding */ withDecision),
/* harmony export */   y1: () => (/* binding */ reportKey)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);


/** The endings that Docket itself brings about. They are stored in the requester's name. */
const OWN_ENDINGS = {
    'time-out': { outcome: 'cancelled', reason: 'timed_out' },
    abandon: { outcome: 'cancelled', reason: 'job_cancelled' },
    'pull-closed': { outcome: 'cancelled', reason: 'pull_request_closed' },
    supersede: { outcome: 'superseded', reason: 'superseded_by_request' },
};
const isOwnEnding = (kind) => kind in OWN_ENDINGS;
const OUTCOMES = ['approved', 'denied', 'cancelled', 'expired', 'superseded'];
/** Stands for the claim of a record that has none. It lapsed long ago. */
const NO_CLAIM = {
    at: '1970-01-01T00:00:00Z',
    id: 0,
    job: { id: '', step: '', attempt: 0, process: '' },
    quiet: true,
};
/** One job may report an outcome, then another, then the first again. */
const reportKey = ({ key, stage, outcome, order }) => `${key}:${stage}:${outcome}:${order}`;
const newState = (terms) => ({
    terms,
    barred: [],
    vetoes: [],
    refused: {},
    decisions: [],
    reports: [],
    subIssues: {},
    deployments: {},
});
const isDone = (decision) => decision?.done ?? false;
/** Whether nothing follows this verdict. */
const isFinal = (terms, verdict) => verdict.outcome !== 'approved' || (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .isLast */ .NE)(terms, verdict.stage);
/** The stage that is open or being carried out. Once the request is over, the one that ended it. */
function currentStage({ terms, decisions }) {
    const unsettled = decisions.findIndex((decision) => !isDone(decision) || isFinal(terms, decision));
    return unsettled === -1 ? decisions.length : unsettled;
}
const isOver = (state) => isDone(state.decisions[currentStage(state)]);
/** The moment at which an approval was settled: its last vote, or for a provisional one its announcement. */
const settledAt = (decision) => (decision.provisional && decision.announced) || decision;
const withDecision = (state, decision) => ({
    ...state,
    decisions: state.decisions.toSpliced(decision.stage, 1, decision),
});
/** A waiting `check` leaves an effect to another run if its token is too weak, and outlasts a limit or an outage. */
const OF_THE_WAITER = ['missing_permission', 'rate_limited', 'github_unavailable'];
/** Notes that an effect of a stage has failed, and that its run stops. */
function withFailure(state, stage, failure) {
    const decision = state.decisions[stage];
    if (!decision || decision.done)
        return state;
    const message = `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(failure.message, 700)} Re-running the job tries again. To end the request, comment /cancel.`;
    const silent = decision.claim.quiet && OF_THE_WAITER.includes(failure.reason);
    return withDecision(state, { ...decision, stopped: silent ? {} : { message } });
}
const withOwnEnding = (state, kind, at, note = '') => state.vetoes.some((veto) => veto.kind === kind)
    ? state
    : { ...state, vetoes: [...state.vetoes, { kind, by: state.terms.requester, at, note }] };
const lastReport = (state, stage) => state.reports.findLast((report) => report.stage === stage);
const hasFailed = (report) => report !== undefined && report.outcome !== 'success';
/** The request's tag as of a stage, once it is made and until it is deleted. */
const tagOf = ({ decisions, closed }, stage = Infinity) => closed?.deletedTag
    ? undefined
    : decisions.findLast((each) => each.stage <= stage && each.tag && each.done && each.outcome === 'approved')?.tag?.name;


/***/ }),

/***/ 6439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ps: () => (/* binding */ subIssueText),
/* harmony export */   WA: () => (/* binding */ SUB_ISSUE_LABEL),
/* harmony export */   dH: () => (/* binding */ subIssueFormat)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5358);





const subIssueFormat = {
    kind: 'stage',
    version: 1,
    open: (data) => data,
    merge: (a) => a,
};
const SUB_ISSUE_LABEL = 'approval-sub-issue';
function subIssueText(templateContext, { parent, stage }, settings) {
    const { terms } = templateContext;
    const { name } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage);
    const here = { ...templateContext, stage, more: { ParentIssue: parent } };
    const { title_template: title, body_template: body } = settings ?? {};
    // Only the first stage's people are called now. The others are when their turn comes.
    const people = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_4__/* .approversOf */ .U9)((0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage)).map((approver) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .approverText */ .ni)(approver, stage === 0)), 50);
    return {
        title: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(title ? (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5)({ name: 'title_template', text: title }, here) : '') ||
            `${_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .ICONS */ .Ze.pending} Approve ${name}: ${terms.version ?? terms.workflow}`, _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_TITLE */ .Og),
        text: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`This is the stage ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} of #${parent}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectText */ .yq)(terms)}, at ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .commitLink */ .wn)(terms)}. Its approvers are ${people}.`, body
            ? (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .renderMarkdown */ .Gc)({ name: 'body_template', text: body }, here)
            : `Once it is open, close this issue as completed to approve, or as not planned to deny. Comments vote too. ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .howToVote */ .iK)(terms, stage)}`),
    };
}


/***/ }),

/***/ 46:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ checkpoint),
/* harmony export */   Gs: () => (/* binding */ isSaved),
/* harmony export */   In: () => (/* binding */ STATE_LABELS),
/* harmony export */   d0: () => (/* binding */ syncIssue),
/* harmony export */   dK: () => (/* binding */ isOptional),
/* harmony export */   gt: () => (/* binding */ labelFor),
/* harmony export */   qV: () => (/* binding */ eventsAfter),
/* harmony export */   yO: () => (/* binding */ worthTrying)
/* harmony export */ });
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8848);
/* harmony import */ var _state_effects_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3255);
/* harmony import */ var _state_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9025);
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8839);
/* harmony import */ var _state_thread_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4233);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(774);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3893);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6251);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(912);
/* harmony import */ var _text_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2135);
/* harmony import */ var _text_replies_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7143);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5358);













/** Brings what a request shows into line with its state. Any run may do this, any number of times. */
const COLOURS = {
    pending: 'fbca04',
    approved: '0e8a16',
    denied: 'd93f0b',
    cancelled: '6e7781',
    expired: '6e7781',
    superseded: '6e7781',
};
const labelFor = (outcome) => `approval:${outcome}`;
const STATE_LABELS = ['pending', ..._state_js__WEBPACK_IMPORTED_MODULE_6__/* .OUTCOMES */ .im].map(labelFor);
const FEEDBACK = ['reply', 'warning', 'reminder', 'escalation', 'turn'];
/** The kinds of comment of which racing runs may each post a copy. */
const ONCE = [...FEEDBACK, 'notice', 'report'];
function syncIssue(request, progress) {
    const { thread, subThreads, trust } = request;
    const { state } = progress;
    const copies = [thread, ...subThreads.values()].flatMap((issue) => ONCE.flatMap((kind) => (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .deleteRepeats */ .qP)(issue, (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marked */ .xI)(issue, kind, trust))));
    const lastReport = state.reports.at(-1);
    return [
        ...copies,
        ...spentClaims(request, progress),
        ...(lastReport
            ? (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .postOnce */ .yn)(request.trust, thread, 'report', (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .reportKey */ .y1)(lastReport), () => (0,_text_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .reportText */ .UH)(state, lastReport))
            : []),
        ...[...subThreads].flatMap(([stage, issue]) => subIssue(request, progress, stage, issue)),
        ...((0,_terms_js__WEBPACK_IMPORTED_MODULE_10__/* .isPlaceholder */ .wK)(state.terms) ? [] : [...labels(request, progress), ...openOrClosed(request, progress)]),
    ];
}
/** No decision rests on these writes, so one that GitHub refuses is a warning. */
const isOptional = ({ effect }) => effect.kind === 'comment'
    ? FEEDBACK.includes((0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .markIn */ .bk)(effect.body)?.kind ?? '')
    : !['edit', 'close', 'reopen'].includes(effect.kind);
/** Without the writes that this run has given up. */
const worthTrying = (givenUp, effects) => effects.filter((effect) => !givenUp.includes((0,_state_effects_js__WEBPACK_IMPORTED_MODULE_11__/* .writeKey */ .TE)(effect)));
/** Whether the two would be stored alike. A field that is undefined is not stored. */
function isAlike(a, b) {
    if (a === b)
        return true;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
        return false;
    const [left, right] = [a, b];
    return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => isAlike(left[key], right[key]));
}
/** Whether the issue's block holds all that this run knows. */
const isSaved = ({ state, stored }) => isAlike(state, stored);
/** The write of the body, if its text or its block is out of date. */
function checkpoint({ thread, trust, stored }, progress) {
    const text = (0,_text_body_js__WEBPACK_IMPORTED_MODULE_7__/* .withRegions */ ._)(thread.body, (0,_text_body_js__WEBPACK_IMPORTED_MODULE_7__/* .regionsOf */ .N)(progress));
    if (isSaved({ state: progress.state, stored }) && text === (0,_state_block_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlock */ .E5)(thread.body))
        return [];
    const body = (0,_state_history_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyWith */ .$H)(text, progress.state, thread, _format_js__WEBPACK_IMPORTED_MODULE_4__/* .requestFormat */ .P, trust);
    const shown = (markdown) => (0,_state_block_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlock */ .E5)(markdown).replace(/\s+/g, ' ');
    const current = isSaved({ state: progress.state, stored }) && shown(body) === shown(thread.body);
    return current ? [] : [{ kind: 'edit', issue: thread, body }];
}
/** Claims that lost, that a later record replaced, or whose verdict is gone. */
function spentClaims(request, { state, stage: open, verdict }) {
    return state.terms.stages.slice(0, open + 1).flatMap((_, stage) => {
        const decision = state.decisions[stage];
        const withdrawn = decision?.stopped && decision.stopped.message === undefined;
        const kept = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .holdersOf */ .pW)({ ...request, state }, stage).filter((claim) => claim === decision?.claim ? !withdrawn : verdict);
        return (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .postedClaims */ .dv)(request, stage)
            .filter(({ claim }) => !kept.some(({ id }) => id === claim.id))
            .map(({ comment }) => ({ kind: 'delete-comment', issue: request.thread, comment }));
    });
}
/** A label is made as soon as there is a verdict, so that it exists by the time the verdict is carried out. */
function labels({ thread: issue, labels: existing }, { state, outcome }) {
    const shown = (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isOver */ .PU)(state) ? outcome : 'pending';
    const label = (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)({ labels: existing }, labelFor(shown));
    const wrong = issue.labels.filter(({ name }) => STATE_LABELS.includes(name.toLowerCase()) && name.toLowerCase() !== labelFor(shown));
    return [
        ...((0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)({ labels: existing }, labelFor(outcome))
            ? []
            : [
                {
                    kind: 'create-label',
                    issue,
                    repository: issue.repository,
                    name: labelFor(outcome),
                    color: COLOURS[outcome],
                },
            ]),
        ...(label && !(0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .labelOf */ .Wy)(issue, label.name) ? [{ kind: 'label', issue, label }] : []),
        ...wrong.map((label) => ({ kind: 'unlabel', issue, label })),
    ];
}
function openOrClosed({ thread: issue }, { state, stage, verdict }) {
    const decision = state.decisions[stage];
    if (!decision || !(0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isDone */ .$L)(decision))
        return issue.open || verdict ? [] : [{ kind: 'reopen', issue }];
    const { closeOnApproval, onDenied } = state.terms;
    const closes = { approved: closeOnApproval, denied: onDenied.close }[decision.outcome] ?? true;
    return closes ? closeOnce(issue, decision) : [];
}
/** The closes and reopenings of an issue since a decision was claimed. */
function eventsAfter({ log }, { claim }) {
    let after = 0;
    return log.filter((item) => {
        if (item.kind === 'comment')
            after = item.id;
        return (item.kind === 'close' || item.kind === 'reopen') && (0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .surelyBefore */ .UZ)(claim, { at: item.at, after });
    });
}
/** A person who reopens it afterwards may keep it open. That revives nothing. */
function closeOnce(issue, decision) {
    const keptOpen = eventsAfter(issue, decision).some((event) => event.kind === 'reopen' && !(event.actor && (0,_state_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .isBot */ .w2)(event.actor)));
    const reason = decision.outcome === 'approved' ? 'completed' : 'not_planned';
    return issue.open && !keptOpen ? [{ kind: 'close', issue, reason }] : [];
}
function subIssue(request, { state, stage: open, verdict }, stage, issue) {
    const [own, last] = [state.decisions[stage], state.decisions[open]];
    if (own && (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isDone */ .$L)(own)) {
        const title = issue.title.replace(_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .ICONS */ .Ze.pending, _text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .ICONS */ .Ze[own.outcome]);
        return [
            ...(title === issue.title ? [] : [{ kind: 'edit', issue, title }]),
            ...closeOnce(issue, own),
        ];
    }
    if (last && (0,_state_js__WEBPACK_IMPORTED_MODULE_6__/* .isDone */ .$L)(last))
        return state.terms.pipeline?.subIssues.closeRemaining ? closeOnce(issue, last) : [];
    if (verdict)
        return [];
    return [
        ...(issue.open ? [] : [{ kind: 'reopen', issue }]),
        ...(stage === open && stage > 0
            ? (0,_state_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .postOnce */ .yn)(request.trust, issue, 'turn', String(stage), () => (0,_text_replies_js__WEBPACK_IMPORTED_MODULE_8__/* .turnText */ .BK)(state, stage))
            : []),
    ];
}


/***/ }),

/***/ 2906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ bareVersion),
/* harmony export */   E5: () => (/* binding */ bumped),
/* harmony export */   Eh: () => (/* binding */ nextTag),
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Zj: () => (/* binding */ seriesLike),
/* harmony export */   eO: () => (/* binding */ tagBefore),
/* harmony export */   gY: () => (/* binding */ tagFor),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   pA: () => (/* binding */ isRefName),
/* harmony export */   pb: () => (/* binding */ isMadeFor),
/* harmony export */   rA: () => (/* binding */ withoutV),
/* harmony export */   vl: () => (/* binding */ signature)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2338);
/* harmony import */ var semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _text_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6449);




const withoutV = (version) => version.replace(/^v(?=\d)/i, '');
const stemOf = ({ series, prefix }) => series + prefix;
/** A version may be given bare, with a `v`, or as the whole tag. */
function bareVersion(rule, version) {
    const start = [stemOf(rule), rule.prefix].find((stem) => version.startsWith(stem) && /^v?\d/i.test(version.slice(stem.length)));
    return withoutV(version.slice(start?.length));
}
const tagFor = (rule, version) => stemOf(rule) + bareVersion(rule, version);
const isVersion = (text) => /^\d/.test(text) && text === text.trim() && semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(text) !== null;
const isPrerelease = (version) => /^[\d.]+-/.test(version);
/** By the rules of `git check-ref-format`. */
const isRefName = (name) => name.length <= 200 && !/^$|^[-./]|[\s\p{Cc}~^:?*[\\]|\.\.|@\{|\/[./]|[./]$|\.lock(\/|$)/u.test(name);
const bumped = (version, bump) => semver_functions_inc_js__WEBPACK_IMPORTED_MODULE_1___default()(version, bump) ?? undefined;
const highestFirst = (tags) => tags.filter(({ version }) => isVersion(version)).sort((a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(b.version, a.version));
/** The tags of one series with their versions, highest first. */
const seriesOf = (stem, tags) => highestFirst(tags
    .filter(({ name }) => name.startsWith(stem))
    .map((tag) => ({ ...tag, version: tag.name.slice(stem.length) })));
/** Likewise for the tags that fit a pattern such as `prod-v*`. */
const seriesLike = (pattern, tags) => highestFirst(tags
    .filter(({ name }) => (0,_text_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .globMatches */ .m)(pattern, name))
    .map((tag) => ({ ...tag, version: /\d+\.\d.*/.exec(tag.name)?.[0] ?? '' })));
/** With no earlier tag, it is the first version itself. */
function nextTag(rule, tags) {
    const latest = seriesOf(stemOf(rule), tags)[0]?.version;
    const next = latest && bumped(latest, rule.bump ?? 'patch');
    return stemOf(rule) + (next && semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(next, rule.start) > 0 ? next : rule.start);
}
/** The highest below this version. A release is compared with the last release, not with its own candidates. */
function tagBefore(series, version) {
    const known = version !== undefined && isVersion(version);
    const lower = series.filter((tag) => !known || semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(tag.version, version) < 0);
    return ((known && isPrerelease(version) ? undefined : lower.find((tag) => !isPrerelease(tag.version))) ?? lower[0]);
}
/** The annotation's last line, by which Docket knows its own tag again. */
const signature = (issueUrl) => `Request: ${issueUrl}`;
/** A repository can be renamed while a request is open, so only the number is compared. */
const isMadeFor = ({ message }, issue) => new RegExp(`\\nRequest: \\S+/issues/${issue}$`).test(message.trimEnd());


/***/ }),

/***/ 6793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _M: () => (/* binding */ voteOf),
/* harmony export */   h8: () => (/* binding */ isTooLate),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   yp: () => (/* binding */ isEnding)
/* harmony export */ });
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(654);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6251);


const isEnding = (judged) => judged.ruling.kind === 'end';
/**
 * Two endings are never too late for an approval that is not done. A one-step gate whose job has stopped waiting can
 * deploy nothing, and a superseded request's late run would deploy the older commit over the newer.
 */
const isTooLate = (event, decidingVotes) => event.kind !== 'time-out' && event.kind !== 'supersede' && (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .surelyAfterAll */ .yP)(event, decidingVotes);
const voteOf = (event, note = event.note) => ({ ...(0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .momentOf */ .Et)(event), by: event.by, note });
function tallyOf(judge, events, counting) {
    const { opening, provisional, deadline } = counting;
    const automatic = judge.policy.stage.groups.length === 0;
    const judged = [];
    const approvals = new Map();
    const revocations = [];
    // Nothing tells where a deleted comment stood, so it may have come before any approval.
    let hidden = events
        .filter((each) => (0,_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv)(each) && each.event.kind === 'deleted')
        .map(({ event }) => event);
    let met = automatic && hidden.length === 0 ? { since: opening } : undefined;
    let override;
    let fellShort;
    const recounted = () => !!met?.event && !!counting.fellShort && !(0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .surelyBefore */ .UZ)(counting.fellShort, met.since);
    const result = (end) => ({
        ...{ judge, judged, met, fellShort, end, override },
        recounted: recounted(),
        approvals: [...approvals.values()],
        needsRevote: [...new Map(hidden.map(({ by }) => [by.id, by])).values()],
    });
    for (const [index, current] of events.entries()) {
        const { event, ruling } = current;
        if (met && !provisional && !recounted()) {
            const deciding = [met.since, ...approvals.values()];
            if (events.slice(index).every((later) => !(0,_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv)(later) || isTooLate(later.event, deciding)))
                break;
        }
        const late = deadline !== undefined && event.at > deadline;
        if (late && !met)
            break;
        if (late && ruling.kind === 'approve')
            continue;
        judged.push(current);
        if (isEnding(current))
            return result(current);
        const person = event.by.id;
        const isOwn = ({ by }) => by.id === person;
        const stands = (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .surelyAfterAll */ .yP)(event, revocations.filter(isOwn));
        if (ruling.kind === 'override')
            override = voteOf(event, ruling.note);
        if (ruling.kind === 'approve' && stands && !approvals.has(person))
            approvals.set(person, voteOf(event, ruling.note));
        if (ruling.kind === 'revoke') {
            revocations.push(event);
            approvals.delete(person);
            if (override && isOwn(override))
                override = undefined;
        }
        const voted = ruling.kind === 'approve' || ruling.kind === 'revoke' || (ruling.kind === 'refuse' && ruling.abstains);
        if (voted)
            hidden = hidden.filter((other) => !isOwn(other) || !(0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .surelyBefore */ .UZ)(hiddenAt(other), event));
        else if (ruling.kind !== 'needs-revote')
            continue;
        else if (event.kind !== 'deleted')
            hidden.push(event);
        const votes = [...approvals.values()];
        const group = judge.policy.metBy(votersOf(votes), votersOf(votes.filter((vote) => judge.isEscalatedTo(vote))));
        const since = automatic ? { since: opening } : { since: (0,_order_js__WEBPACK_IMPORTED_MODULE_1__/* .momentOf */ .Et)(event), event };
        met = (automatic || group) && hidden.length === 0 ? { ...(met ?? since), group: group?.name } : undefined;
        if (!met)
            fellShort = { at: event.at, id: event.id };
    }
    return result();
}
/** When a comment was deleted or edited. */
const hiddenAt = (event) => event.comment?.edit ? { at: event.comment.edit.at } : event;
const votersOf = (votes) => votes.map(({ by }) => by);


/***/ }),

/***/ 912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   Ij: () => (/* binding */ INLINE_GROUP),
/* harmony export */   NE: () => (/* binding */ isLast),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   aI: () => (/* binding */ isAutomatic),
/* harmony export */   ek: () => (/* binding */ stageAt),
/* harmony export */   p7: () => (/* binding */ environmentOf),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4020);

/** The name of a group whose approvers are listed in place, not in a policy. */
const INLINE_GROUP = 'custom';
function stageAt(rules, index) {
    const stage = rules.stages[index];
    if (!stage)
        throw new RangeError(`The request has no stage ${index}.`);
    return stage;
}
const isLast = (rules, stage) => stage === rules.stages.length - 1;
const isPlaceholder = (terms) => terms.sha === '';
const isAutomatic = (rules, stage) => rules.stages[stage]?.groups.length === 0;
/** A stage's own environment, or else the request's, unless a later stage deploys there: a review is no deploy. */
function environmentOf(terms, stage) {
    const inherited = terms.deployment.environment ?? terms.environment;
    const isLater = terms.stages
        .slice(stage + 1)
        .some(({ environment = inherited }) => environment?.toLowerCase() === inherited?.toLowerCase());
    return stageAt(terms, stage).environment ?? (isLater ? undefined : inherited);
}
/** What a stage deploys to: its environment, or failing that its workflow. */
const targetOf = (terms, stage) => (environmentOf(terms, stage) ?? `${terms.workflow} ${stageAt(terms, stage).name}`).trim().toLowerCase();
/** The request's version, or else the one in the tag that Docket chose. */
const versionOf = (terms, tag) => terms.version ?? tag?.slice(terms.tag.series.length);
const runUrl = (terms, job = terms.job) => `${terms.repoUrl}/actions/runs/${(0,_job_js__WEBPACK_IMPORTED_MODULE_0__/* .runIdOf */ .SR)(job)}`;


/***/ }),

/***/ 2135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ regionsOf),
/* harmony export */   _: () => (/* binding */ withRegions)
/* harmony export */ });
/* harmony import */ var _state_block_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8848);
/* harmony import */ var _state_regions_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2900);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7466);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3562);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(912);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8460);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7143);
/* harmony import */ var _verdicts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4673);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5358);











function regionsOf(progress) {
    const { terms } = progress.state;
    if ((0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .isPlaceholder */ .wK)(terms)) {
        const summary = `### 📅 Next release: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .subjectText */ .yq)(terms)}\n\nThis issue takes no votes until a request gives it a commit.`;
        return { summary, chart: '', stages: '', groups: '', help: '' };
    }
    return {
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(...headline(progress), facts(progress)),
        chart: terms.pipeline?.chart ? (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .chart */ .bW)(progress) : '',
        stages: terms.pipeline ? (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .stagesTable */ .ww)(progress) : '',
        groups: (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .groupsTable */ .X2)(progress),
        help: progress.verdict || !terms.voting.help ? '' : help(progress),
    };
}
/** Text that is not Docket's own, with whichever regions it lacks put before it. */
function withRegions(text, regions) {
    let body = (0,_state_block_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBlock */ .E5)(text);
    const missing = [];
    for (const [name, content] of Object.entries(regions)) {
        if ((0,_state_regions_js__WEBPACK_IMPORTED_MODULE_10__/* .hasRegion */ .To)(body, name))
            body = (0,_state_regions_js__WEBPACK_IMPORTED_MODULE_10__/* .withRegion */ .Ns)(body, name, content);
        else if (content !== '' || name === 'groups' || name === 'help')
            missing.push((0,_state_regions_js__WEBPACK_IMPORTED_MODULE_10__/* .region */ .Ny)(name, content));
    }
    const top = '<!-- /docket:summary -->';
    const end = body.indexOf(top);
    const at = (0,_state_regions_js__WEBPACK_IMPORTED_MODULE_10__/* .hasRegion */ .To)(body, 'summary') ? end + top.length : 0;
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(body.slice(0, at), ...missing, body.slice(at).replace(/^\n+/, ''));
}
function headline(progress) {
    const { state, stage, verdict, tally, holds, deadline } = progress;
    const { terms } = state;
    const decision = state.decisions[stage];
    const title = (icon, words) => `### ${icon} ${words}: ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .subjectText */ .yq)(terms)}`;
    if (decision && (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isDone */ .$L)(decision)) {
        const report = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lastReport */ .PQ)(state, stage)?.outcome;
        const words = (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .capital */ .Nx)(decision.outcome);
        const heading = !report
            ? title(_words_js__WEBPACK_IMPORTED_MODULE_8__/* .ICONS */ .Ze[decision.outcome], words)
            : report === 'success'
                ? title('🚀', 'Deployed')
                : title('⚠️', 'Approved, and the deploy did not succeed');
        return [heading, (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_7__/* .verdictText */ .nt)(terms, decision)];
    }
    const failure = decision?.stopped?.message && `> [!WARNING]\n> ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(decision.stopped.message)}`;
    if (verdict)
        return [title(_words_js__WEBPACK_IMPORTED_MODULE_8__/* .ICONS */ .Ze.pending, 'Decided, and not yet carried out'), (0,_verdicts_js__WEBPACK_IMPORTED_MODULE_7__/* .verdictText */ .nt)(terms, verdict), failure];
    const turn = terms.pipeline ? ` for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .stageAt */ .ek)(terms, stage).name)}` : '';
    const needsRevote = tally?.needsRevote ?? [];
    return [
        holds.length > 0 ? title('⏸️', `Held${turn}`) : title(_words_js__WEBPACK_IMPORTED_MODULE_8__/* .ICONS */ .Ze.pending, `Approval needed${turn}`),
        holds.length > 0 && `It has its votes, and is held because ${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .holdText */ .pL)(holds)}.`,
        tally?.override && `${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .named */ .KT)(tally.override.by)} has overridden the holds: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(tally.override.note)}`,
        needsRevote.some(_events_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnnamed */ .V)
            ? _replies_js__WEBPACK_IMPORTED_MODULE_6__/* .UNNAMED_DELETION */ .oq
            : needsRevote.length > 0 &&
                `Waiting for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(needsRevote.map(_words_js__WEBPACK_IMPORTED_MODULE_8__/* .mention */ .lE))} to vote again, because a comment of theirs was deleted or changed.`,
        failure,
        deadline && `It expires at ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .readableTime */ .GI)(deadline)}.`,
    ];
}
function facts({ state }) {
    const { terms, closed } = state;
    const tag = (0,_state_js__WEBPACK_IMPORTED_MODULE_4__/* .tagOf */ .cO)({ ...state, closed: undefined });
    const behalf = terms.onBehalfOf ? ` for ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)(terms.onBehalfOf.map(_words_js__WEBPACK_IMPORTED_MODULE_8__/* .mention */ .lE))}` : '';
    const origin = terms.pull ? ` in #${terms.pull.number}` : terms.form ? ` in #${terms.form}` : '';
    const cells = {
        'Requested by': (0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .mention */ .lE)(terms.requester) + behalf + origin,
        Commit: `${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .commitLink */ .wn)(terms)}${terms.branch && ` from ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(terms.branch)}`}`,
        Workflow: `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(terms.workflow)} ([run](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .runUrl */ .Vp)(terms)}))`,
        ...(tag && { Tag: closed?.deletedTag ? `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(tag)}, deleted` : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(tag) }),
        ...(!tag &&
            terms.stages.some(({ tags }) => tags) &&
            !(0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .versionOf */ .E4)(terms, tag) && { Tag: `the next ${terms.tag.bump ?? ''} version` }),
    };
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(Object.keys(cells), [Object.values(cells)]);
}
function help({ state, stage }) {
    const { terms, subIssues } = state;
    const rows = [
        [(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .approveCommand */ .f6)(terms, stage), 'Approve. A note may follow'],
        [
            (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(terms.voting.deny)} <reason>`),
            terms.pipeline ? 'Deny, which ends the pipeline' : 'Deny',
        ],
        ['`/revoke`', 'Take your approval back'],
        ['`/cancel`', 'Withdraw the request'],
        ['`/status`', 'Ask what is missing'],
        ...((0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .stageAt */ .ek)(terms, stage).override ? [['`/override <reason>`', 'Pass the holds, if you may']] : []),
    ];
    const subIssue = subIssues[stage];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Comment', 'To'], rows), subIssue !== undefined &&
        `Or vote in #${subIssue}: close it as completed to approve, or as not planned to deny.`);
}


/***/ }),

/***/ 5582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gc: () => (/* binding */ renderMarkdown),
/* harmony export */   Gy: () => (/* binding */ renderEach),
/* harmony export */   S5: () => (/* binding */ renderText),
/* harmony export */   je: () => (/* binding */ PLACEHOLDERS)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_template_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6324);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);



/** What templates can use. */
const PLACEHOLDERS = [
    'version',
    'environment',
    'workflow',
    'tag',
    'sha',
    'branch',
    'requester',
    'requestor',
    'stage',
    'approvers',
    'satisfied_group',
    'denier',
    'reason',
    'issue_number',
    'issue_url',
];
/** For Markdown: what people wrote is escaped, and the template's own text is not. */
const renderMarkdown = (template, templateContext) => render(template, templateContext, escaped);
/** For a title, a ref or an input of another workflow. */
const renderText = (template, templateContext) => render(template, templateContext, (value) => value);
const renderEach = (name, templates, templateContext) => Object.fromEntries(Object.entries(templates).map(([key, text]) => [key, renderText({ name, text }, templateContext)]));
function escaped(value) {
    if (typeof value === 'string')
        return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(value);
    if (typeof value !== 'object' || value === null)
        return value;
    if (Array.isArray(value))
        return value.map(escaped);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(key), escaped(item)]));
}
function render(template, templateContext, safe) {
    const { terms, stage, issue, decision, tag } = templateContext;
    const version = safe(templateContext.version ?? (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .versionOf */ .E4)(terms, tag) ?? '');
    const environment = safe((stage === undefined ? terms.environment : (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage)) ?? '');
    const stageName = safe(stage === undefined ? '' : (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .stageAt */ .ek)(terms, stage).name);
    const [branch, requester] = [safe(terms.branch), terms.requester.login];
    const fields = {
        Workflow: terms.workflow,
        Version: version,
        Environment: environment,
        Stage: stageName,
        Tag: safe(tag ?? ''),
        Requestor: requester,
        Branch: branch,
        CommitSHA: terms.sha,
        Vars: safe(terms.vars),
        RepoURL: terms.repoUrl,
        RunURL: (0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .runUrl */ .Vp)(terms),
        CommitURL: `${terms.repoUrl}/commit/${terms.sha}`,
        Timestamp: issue?.at ?? templateContext.at ?? '',
        CreatedAt: issue?.at ?? templateContext.at ?? '',
        ...templateContext.more,
    };
    return (0,_text_template_index_js__WEBPACK_IMPORTED_MODULE_1__/* .renderTemplate */ .Xm)(template, fields, {
        version,
        environment,
        branch,
        requester,
        requestor: requester,
        stage: stageName,
        workflow: terms.workflow,
        tag: fields.Tag,
        sha: terms.sha,
        approvers: decision?.approvals.map(({ by }) => by.login).join(', ') ?? '',
        satisfied_group: decision?.group ?? '',
        denier: decision?.outcome === 'denied' ? decision.ending?.by.login : '',
        reason: safe(decision?.ending?.note ?? ''),
        issue_number: issue?.number ?? '',
        issue_url: issue?.url ?? '',
    });
}


/***/ }),

/***/ 8460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QZ: () => (/* binding */ awaited),
/* harmony export */   X2: () => (/* binding */ groupsTable),
/* harmony export */   bW: () => (/* binding */ chart),
/* harmony export */   fD: () => (/* binding */ groupRows),
/* harmony export */   ww: () => (/* binding */ stagesTable)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(912);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5358);






/** The tables and the chart that show how far a request has come. */
/** Lists of people are cut at this length, and counted. */
const MOST = 50;
/** One for each source of the open stage. A later row's name says how it joins the one before. */
function groupRows({ state, stage, tally }) {
    if (!tally)
        return [];
    const { policy } = tally.judge;
    return (0,_terms_js__WEBPACK_IMPORTED_MODULE_4__/* .stageAt */ .ek)(state.terms, stage).groups.flatMap((group, groupAt) => group.paths.flatMap((path, pathAt) => path.map((source, at) => {
        const seats = policy.seats(group, source);
        const approved = tally.approvals.filter(({ by }) => seats.admits(by));
        const covered = seats.duties?.every((duty) => approved.some(({ by }) => duty(by))) ?? true;
        const first = pathAt + at === 0;
        const joint = at > 0 ? '*and*' : groupAt + pathAt > 0 ? '*or*' : '';
        const name = first
            ? `${joint} ${group.name === _terms_js__WEBPACK_IMPORTED_MODULE_4__/* .INLINE_GROUP */ .Ij ? 'The list of approvers' : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(group.name)}${group.distinct ? ' (one row a person)' : ''}`
            : joint;
        return {
            name: name.trim(),
            source,
            approved,
            met: approved.length >= Math.max(seats.need, 1) && covered,
        };
    })));
}
/** Those of a source who have yet to approve and may. A team stands as one name. */
function awaited({ state, tally }, source) {
    if (!tally)
        return [];
    const { policy } = tally.judge;
    const voted = tally.approvals.map(({ by }) => by);
    return source.approvers.filter((approver) => {
        const [person] = (0,_roster_js__WEBPACK_IMPORTED_MODULE_5__/* .isLogin */ .W5)(approver) ? policy.roster.members([approver]) : [];
        const done = voted.some((voter) => policy.roster.includes([approver], voter));
        return !person || !(done || policy.bar({ ...person, id: state.terms.ids[approver] ?? 0 }));
    });
}
function groupsTable(progress) {
    const rows = groupRows(progress).map(({ name, source, approved, met }) => [
        name,
        (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .needText */ .w6)(source),
        `${met ? _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.approved : ''} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approved.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)), MOST)}`.trim() || '–',
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(awaited(progress, source).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .approverText */ .ni)(approver)), MOST, source.need === 'all' ? 'and' : 'or') || '–',
    ]);
    if (rows.length > 0 && !progress.verdict)
        return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Policy', 'Needs', 'Approved', 'Can still approve'], rows);
    const votes = progress.verdict?.approvals ?? [];
    const shown = votes
        .slice(0, MOST)
        .map(({ by, at, note }) => [(0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by), (0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(at), (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(note) || '–']);
    const rest = votes.length > MOST && `…and ${votes.length - MOST} more.`;
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(votes.length > 0 && (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Approved by', 'When', 'Note'], shown), rest);
}
const STAGE_STYLES = {
    deployed: { icon: '🚀', style: 'fill:#1a7f37,stroke:#116329,color:#fff' },
    approved: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.approved, style: 'fill:#2da44e,stroke:#1a7f37,color:#fff' },
    automatic: { icon: '🤖', style: 'fill:#1b7c83,stroke:#0e5a60,color:#fff' },
    awaiting: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.pending, style: 'fill:#f2cc60,stroke:#bf8700,color:#000' },
    stopped: { icon: _words_js__WEBPACK_IMPORTED_MODULE_3__/* .ICONS */ .Ze.denied, style: 'fill:#cf222e,stroke:#a40e26,color:#fff' },
    later: { icon: '⬜', style: 'fill:#6e7781,stroke:#57606a,color:#fff' },
};
/** A stage is "approved" until a deploy is reported. */
function styleOf({ state, stage: open, holds }, stage) {
    const decision = state.decisions[stage];
    const report = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .lastReport */ .PQ)(state, stage)?.outcome;
    if (report)
        return report === 'success'
            ? ['deployed', 'Deployed']
            : ['stopped', report === 'failure' ? 'Deploy failed' : 'Deploy cancelled'];
    if (!decision || !(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decision)) {
        if (stage !== open)
            return ['later', (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(state.decisions[open]) ? 'Not reached' : 'Later'];
        return ['awaiting', holds.length > 0 ? 'Held' : 'Awaiting approval'];
    }
    if (decision.outcome !== 'approved')
        return ['stopped', (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .capital */ .Nx)(decision.outcome)];
    return decision.group === undefined ? ['automatic', 'Approved automatically'] : ['approved', 'Approved'];
}
function stagesTable(progress) {
    const { terms, decisions, subIssues } = progress.state;
    const withSubIssues = terms.stages.some(({ subIssue }) => subIssue);
    const rows = terms.stages.map(({ name, environment }, stage) => {
        const [look, status] = styleOf(progress, stage);
        const decision = (0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decisions[stage]) ? decisions[stage] : undefined;
        const people = decision?.outcome === 'denied' && decision.ending ? [decision.ending] : decision?.approvals;
        return [
            environment && environment !== name ? `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(name)} (${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(environment)})` : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(name),
            ...(withSubIssues ? [subIssues[stage] ? `#${subIssues[stage]}` : '–'] : []),
            `${STAGE_STYLES[look].icon} ${status}`,
            (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(people?.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(by)) ?? [], 10) || '–',
            decision ? (0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(decision.at) : '–',
        ];
    });
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Stage', ...(withSubIssues ? ['Sub-issue'] : []), 'Status', 'By', 'When'], rows);
}
/** Nodes go by number, since a stage's name could be a word of Mermaid's own. */
function chart(progress) {
    const { stages } = progress.state.terms;
    const looks = stages.map((_, stage) => styleOf(progress, stage)[0]);
    const nodes = looks.map((look, at) => `s${at}(${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .mermaidText */ .Hg)(`${STAGE_STYLES[look].icon} ${stages[at]?.name ?? ''}`)}):::${look}`);
    const styles = [...new Set(looks)].map((look) => `  classDef ${look} ${STAGE_STYLES[look].style}`);
    return ['```mermaid', 'flowchart LR', `  ${nodes.join(' --> ')}`, ...styles, '```'].join('\n');
}


/***/ }),

/***/ 7143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ escalationText),
/* harmony export */   BK: () => (/* binding */ turnText),
/* harmony export */   Kw: () => (/* binding */ refusalText),
/* harmony export */   LE: () => (/* binding */ revoteText),
/* harmony export */   UF: () => (/* binding */ reminderText),
/* harmony export */   UH: () => (/* binding */ reportText),
/* harmony export */   bl: () => (/* binding */ overtakenVetoText),
/* harmony export */   oq: () => (/* binding */ UNNAMED_DELETION),
/* harmony export */   qS: () => (/* binding */ statusText),
/* harmony export */   ye: () => (/* binding */ oneVoteText)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3562);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(912);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8460);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5358);







/** What Docket says in answer to people, and to the passing of time. */
function refusalText({ state: { terms }, stage }, event, reason) {
    const open = (0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, stage);
    const approvers = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_6__/* .approversOf */ .U9)(open).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver, false)), 20, 'or');
    const again = `To approve, comment ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approveCommand */ .f6)(terms, stage)}.`;
    const why = {
        not_eligible: `you are not an approver of ${terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name) : 'this request'}.${approvers && ` It takes ${approvers}.`}`,
        self_approval: 'nobody may approve a request that they made or re-ran, or that a bot made for them.',
        wrote_commits: 'you wrote commits in this release, and its policy bars their authors.',
        edited_comment: `your comment has been edited, and anyone with write access can edit a comment. Post a new one. ${again}`,
        unclear_vote: `it is not clear that this is a vote. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(terms, stage)}`,
        unclear_close: `a close approves only if nothing that is said with it could be a doubt. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(terms, stage)}`,
        takes_no_votes: `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name)} is approved automatically. To stop it, comment ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)(terms.voting.deny)} <reason>`)}.`,
        out_of_turn: `it came out of turn. The open stage is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name)}, and only votes after its announcement count.`,
        wrong_stage: `the open stage is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(open.name)}. ${again}`,
        unclear_stage: `that is nearly the name of a stage, but not quite. ${again}`,
        unconfirmed: `this request asks for a phrase. ${again}`,
        comment_required: `this stage is approved by a comment, not by a close alone. ${again}`,
        cannot_cancel: 'only the requester or an approver may cancel.',
        cannot_override: open.override
            ? 'you are not among those who may override.'
            : 'nobody may override here.',
        override_needs_reason: 'an override needs a reason: `/override <reason>`.',
        close_undone: closeText(terms, event),
    };
    const lead = event.kind === 'close' ? 'this issue is open again' : 'that does not count';
    return `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .mention */ .lE)(event.by)}, ${lead}: ${why[reason] ?? reason}`;
}
function closeText({ pipeline }, { close }) {
    if (close?.indirect)
        return 'a commit or a pull request closed it, and that decides nothing.';
    if (pipeline?.subIssues.keepParentOpen)
        return 'it stays open until its stages are decided. To withdraw the request, comment `/cancel`.';
    return 'only the requester, an approver or an admin may cancel a request by closing it.';
}
/** What is missing, in a line for each source. */
function statusText(progress, call = false) {
    const { state, stage, holds, tally } = progress;
    if (progress.phase === 'failed')
        return `This request is approved, and not carried out yet. ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(progress.recorded.stopped?.message ?? '')}`;
    if (holds.length > 0)
        return `This request has its votes, and is held because ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .holdText */ .pL)(holds)}.`;
    const lines = (0,_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .groupRows */ .fD)(progress).map(({ name, source, approved, met }) => {
        const names = (0,_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .awaited */ .QZ)(progress, source).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver, call));
        const has = approved.length > 0 ? `has ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approved.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(by)))}` : 'has none';
        return `- ${name} needs ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .needText */ .w6)(source)} and ${has}.${met || names.length === 0 ? '' : ` Can still approve: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(names)}.`}`;
    });
    if (tally?.needsRevote.some(_events_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnnamed */ .V))
        return UNNAMED_DELETION;
    const needsRevote = tally?.needsRevote.map(call ? _words_js__WEBPACK_IMPORTED_MODULE_4__/* .mention */ .lE : _words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT) ?? [];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`${state.terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(state.terms, stage).name) : 'This request'} is waiting for approval.`, lines.join('\n'), needsRevote.length > 0 && `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(needsRevote)} must vote again.`, (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(state.terms, stage));
}
const UNNAMED_DELETION = 'A comment was deleted, and GitHub does not say whose. It may have been a denial, so this request cannot be approved. Comment `/cancel`, and make a new request.';
const revoteText = ({ kind, by }) => (0,_events_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnnamed */ .V)(by)
    ? UNNAMED_DELETION
    : `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .mention */ .lE)(by)}, a comment of yours was ${kind === 'deleted' ? 'deleted by someone else' : 'edited'}, and Docket cannot tell that it was no denial. This request waits until you vote again. To abstain, comment \`/revoke\`.`;
const reminderText = (progress) => `⏰ ${statusText(progress, true)}`;
function escalationText({ state: { terms }, stage }) {
    const { after = 0, to = [] } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, stage).escalate ?? {};
    return `📣 This has waited for ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(after)}, so ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(to.map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver)))} may now approve it too. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(terms, stage)}`;
}
function turnText({ terms }, stage) {
    const people = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_6__/* .approversOf */ .U9)((0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, stage)).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver)), 50);
    return `${people}: this stage is open. Close this issue as completed to approve, or as not planned to deny. Comments vote too.`;
}
const oneVoteText = ({ by }) => `${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(by)} has approved. This issue is open again, because it is not decided yet. To withdraw the request, comment \`/cancel\`.`;
const overtakenVetoText = ({ kind, by, note }) => `> [!WARNING]\n> ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .mention */ .lE)(by)} ${kind === 'deny' ? 'denied' : 'cancelled'} this before it was approved, but that comment was gone when the votes were counted. The approval may have been reported, so check what it set off.${note && ` The reason given: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(note)}`}`;
function reportText({ terms }, { stage, outcome, key }) {
    const what = terms.pipeline ? `deploy of ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, stage).name)}` : 'deploy';
    const link = `[${what}](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .runUrl */ .Vp)(terms, { id: key })})`;
    if (outcome === 'success')
        return `🚀 The ${link} succeeded.`;
    const holds = stage < terms.stages.length - 1 ? ' Later stages are held until a success is reported.' : '';
    return `⚠️ The ${link} ${outcome === 'failure' ? 'failed' : 'was cancelled'}.${holds}`;
}


/***/ }),

/***/ 4673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ib: () => (/* binding */ tagMessage),
/* harmony export */   nt: () => (/* binding */ verdictText),
/* harmony export */   uF: () => (/* binding */ announcement)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7100);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2906);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(912);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5358);







/** How a decision is put: in a sentence, in its comment and in its tag. */
function verdictText(terms, verdict) {
    const { outcome, reason, ending, approvals, override } = verdict;
    const what = terms.pipeline ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, verdict.stage).name) : 'this request';
    const note = ending?.note ? `: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(ending.note)}` : '.';
    const who = ending ? (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(ending.by) : '';
    switch (outcome) {
        case 'approved': {
            const passed = override ? ` ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(override.by)} overrode its holds: ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(override.note)}` : '';
            if (verdict.group === undefined)
                return `Docket approved ${what} automatically.${passed}`;
            const policy = verdict.group === _terms_js__WEBPACK_IMPORTED_MODULE_5__/* .INLINE_GROUP */ .Ij ? '' : `, which meets the policy ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(verdict.group)}`;
            return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(approvals.map(({ by }) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(by)))} approved ${what}${policy}.${passed}`;
        }
        case 'denied':
            return `${who} denied ${what}${note}`;
        case 'expired':
            return `The time for ${what} ran out at ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)(verdict.at)}.`;
        case 'superseded':
            return `The newer request #${Number(ending?.note)} takes the place of this one.`;
        case 'cancelled':
            if (reason === 'pull_request_closed')
                return `Its pull request #${terms.pull?.number ?? ''} was closed without being merged.`;
            if (reason !== 'timed_out' && reason !== 'job_cancelled')
                return `${who} cancelled this request${note}`;
            return `The job that waited for this request ${reason === 'timed_out' ? 'timed out' : 'was cancelled'}.${ending?.note ? ` It was held because ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(ending.note)}.` : ''}`;
    }
}
/** The claim, which also calls the next stage's people. Once the decision is carried out, it says what came of it. */
function announcement({ terms, subIssues, decisions }, verdict, job) {
    const record = decisions[verdict.stage];
    const { tag, remarks = [], dispatches = [], stopped, done, } = record?.claim.job.process === job.process ? record : {};
    // The next stage's people are called once, however often this one is tried.
    const calls = !record || done || (record.claim.id === record.announced?.id && record.claim.job.process === job.process);
    const next = calls && !(0,_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinal */ .dR)(terms, verdict) ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .stageAt */ .ek)(terms, verdict.stage + 1) : undefined;
    const subIssue = subIssues[verdict.stage + 1];
    const people = next
        ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)((0,_roster_js__WEBPACK_IMPORTED_MODULE_6__/* .approversOf */ .U9)(next).map((approver) => (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .approverText */ .ni)(approver)), 50)
        : '';
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`${_words_js__WEBPACK_IMPORTED_MODULE_4__/* .ICONS */ .Ze[verdict.outcome]} ${verdictText(terms, verdict)}`, done && tag && tagText(tag, verdict), ...remarks, verdict.outcome !== 'approved' &&
        dispatches.some(({ refused }) => !refused) &&
        '⚠️ Its deploy may have been started before this. Look under Actions.', stopped?.message && `⚠️ It is not carried out yet. ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(stopped.message)}`, next &&
        people &&
        `Next is ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(next.name)}: ${people}. ${(0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .howToVote */ .iK)(terms, verdict.stage + 1)}${subIssue ? ` Or vote in #${subIssue}.` : ''}`, `<sub>[Run](${(0,_terms_js__WEBPACK_IMPORTED_MODULE_5__/* .runUrl */ .Vp)(terms, job)})</sub>`);
}
function tagText({ name, made }, { outcome }) {
    if (outcome !== 'approved')
        return `⚠️ The tag ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was made before this, and is still there.`;
    return `${made ? 'Tagged' : 'The commit has the tag'} ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}.`;
}
function tagMessage(terms, verdict, name, issueUrl) {
    const approvers = verdict.approvals.map(({ by }) => by.login).join(', ');
    return [
        `Release ${name}`,
        '',
        `Approved by: ${approvers || 'Docket, automatically'}`,
        `Requested by: ${terms.requester.login}`,
        (0,_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .signature */ .vl)(issueUrl),
    ].join('\n');
}


/***/ }),

/***/ 5358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   Nx: () => (/* binding */ capital),
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   f6: () => (/* binding */ approveCommand),
/* harmony export */   iK: () => (/* binding */ howToVote),
/* harmony export */   lE: () => (/* binding */ mention),
/* harmony export */   ni: () => (/* binding */ approverText),
/* harmony export */   pL: () => (/* binding */ holdText),
/* harmony export */   w6: () => (/* binding */ needText),
/* harmony export */   wn: () => (/* binding */ commitLink),
/* harmony export */   yq: () => (/* binding */ subjectText)
/* harmony export */ });
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);
/* harmony import */ var _roster_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7100);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);




/** The phrases that the body and the comments share. */
const ICONS = {
    pending: '⏳',
    approved: '✅',
    denied: '❌',
    cancelled: '🚫',
    expired: '⌛',
    superseded: '⏭️',
};
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** Names a person without notifying them. */
const named = ({ login }) => `**${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(login)}**`;
const mention = ({ login }) => login.endsWith('[bot]') ? (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(login) : `@${login}`;
function approverText(approver, call = true) {
    const role = (0,_roster_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(approver);
    if (role)
        return `anyone with the ${role} role`;
    const login = (0,_roster_js__WEBPACK_IMPORTED_MODULE_2__/* .teamOf */ .Ld)(approver) ?? approver;
    return call ? mention({ login }) : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(login);
}
function needText({ need, owners }) {
    const amount = need === 'all' ? 'all' : String(need);
    return owners ? `${amount}, with an owner of each changed path` : amount;
}
/** `v1.2.0 to production`, or as much of that as is known. */
function subjectText({ version, environment, workflow }) {
    const what = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(version ?? workflow);
    return environment ? `${what} to ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(environment)}` : what;
}
const commitLink = ({ sha, repoUrl }) => `[\`${sha.slice(0, 7)}\`](${repoUrl}/commit/${sha})`;
const slashed = (words) => `/${(words[0] ?? '').replace(/^\//, '')}`;
/** Exactly what to write to approve a stage. */
function approveCommand(terms, stage) {
    const { name, confirm } = (0,_terms_js__WEBPACK_IMPORTED_MODULE_3__/* .stageAt */ .ek)(terms, stage);
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)([slashed(terms.voting.approve), name, confirm].filter(Boolean).join(' '));
}
const howToVote = (terms, stage) => `Comment ${approveCommand(terms, stage)} to approve, or ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${slashed(terms.voting.deny)} <reason>`)} to deny.`;
const holdText = (holds) => (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .series */ .Ul)(holds.map(({ why, until }) => (until ? `${why} (until ${(0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .readableTime */ .GI)((0,_text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .isoTime */ .Ly)(until))})` : why)));


/***/ }),

/***/ 2394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B0: () => (/* binding */ countVotes),
/* harmony export */   ep: () => (/* binding */ reviewApproval),
/* harmony export */   s_: () => (/* binding */ judgeStage)
/* harmony export */ });
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7466);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(774);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3562);
/* harmony import */ var _guards_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(193);
/* harmony import */ var _judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(654);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6251);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5343);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4246);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6793);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(912);










/** A stage's events with their rulings. `own` leaves out those that are for the next stage, once that is announced. */
function judgeStage(request, stage) {
    const { terms, decisions } = request.state;
    const judge = new _judge_js__WEBPACK_IMPORTED_MODULE_4__/* .Judge */ .Ih(request, stage);
    const all = (0,_events_js__WEBPACK_IMPORTED_MODULE_2__/* .eventsOf */ .X)(request, stage).map((event) => ({ event, ruling: judge.rule(event) }));
    const announced = (0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .isLast */ .NE)(terms, stage)
        ? undefined
        : (decisions[stage]?.announced ?? (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .holdersOf */ .pW)(request, stage)[0]);
    return {
        judge,
        all,
        own: all.filter((each) => (0,_judge_js__WEBPACK_IMPORTED_MODULE_4__/* .blocks */ .Bv)(each) || !announced || !(0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .surelyBefore */ .UZ)(announced, each.event)),
    };
}
/** Counts a stage from its thread alone. */
function countVotes(request, stage) {
    const { state } = request;
    const guarded = (0,_guards_index_js__WEBPACK_IMPORTED_MODULE_3__/* .isGuarded */ .JN)(state, stage);
    const counting = {
        opening: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .openingOf */ .E4)(request, stage),
        provisional: guarded || (0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .isAutomatic */ .aI)(state.terms, stage) || state.decisions[stage] !== undefined,
        deadline: deadlineOf(request, stage),
        fellShort: state.fellShort,
    };
    const { judge, all, own } = judgeStage(request, stage);
    const first = (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .tallyOf */ .sv)(judge, own, counting);
    // If an announced approval has been taken back, the votes that followed it are this stage's after all.
    const tally = first.met || own.length === all.length ? first : (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .tallyOf */ .sv)(judge, all, counting);
    const { end, met, approvals, judged, recounted } = tally;
    if (end)
        return { verdict: endedBy(end, stage, approvals), holds: [], tally, judged };
    // Whatever made the votes suffice may have come after the request ran out.
    if (!met || (recounted && hasExpired(request, stage)))
        return { ...unreleased(request, stage, [], approvals), tally, judged };
    const approval = {
        ...(guarded || recounted ? { at: (0,_text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(request.now) } : (0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .momentOf */ .Et)(met.since)),
        ...{ stage, approvals, outcome: 'approved', group: met.group },
        reason: met.event ? 'policy_met' : 'auto_approved',
        cause: met.event ? causeOf(met.event) : 'docket',
        provisional: counting.provisional || recounted || undefined,
    };
    return { ...askGuards(request, approval, met.since, tally.override), tally, judged };
}
/**
 * Looks again at an approval that is recorded and not done. Its votes are final, so deleting one changes nothing.
 * `underWay` says that the run which recorded it is still at work. Any later try asks the guards again.
 */
function reviewApproval(request, recorded, underWay) {
    const { stage, approvals, override, stopped, provisional } = recorded;
    const { judge, own } = judgeStage(request, stage);
    // Unless its last vote settled it and nothing has failed, a veto from after that vote still stops it.
    const open = !!provisional || stopped?.message !== undefined;
    const inTime = own.filter(({ event }) => open || !(0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .isTooLate */ .h8)(event, [(0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .settledAt */ .fC)(recorded), ...approvals]));
    const end = inTime.find(_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .isEnding */ .yp);
    if (end)
        return { verdict: endedBy(end, stage, approvals), holds: [], judged: [end] };
    const takesBack = ({ event, ruling }) => ruling.kind === 'revoke' &&
        [...approvals, override].some((vote) => vote?.by.id === event.by.id && !(0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .surelyBefore */ .UZ)(event, vote));
    if (inTime.some(takesBack))
        return countVotes(request, stage);
    if (underWay || !open)
        return { verdict: recorded, holds: [], judged: [] };
    const opening = (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .openingOf */ .E4)(request, stage);
    const tally = (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .tallyOf */ .sv)(judge, own, { opening, provisional: true });
    const approval = { ...recorded, provisional: true };
    const count = hasExpired(request, stage) && stopped?.message !== undefined
        ? unreleased(request, stage, [], approvals)
        : askGuards(request, approval, undefined, override ?? tally.override);
    return { ...count, tally, judged: tally.judged };
}
/** The approval, unless a guard holds it. `since` is when it got its votes, and unset if a run has released it before. */
function askGuards(request, approval, since, override) {
    const { stage } = approval;
    const deadline = deadlineOf(request, stage);
    const expired = deadline !== undefined && hasExpired(request, stage);
    // A run that comes late must find the way clear both now and when the request ran out.
    const times = expired ? [request.now, Date.parse(deadline)] : [request.now];
    const holds = times.flatMap((now) => (0,_guards_index_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsOn */ .gD)({ ...request, now }, stage, since));
    // Nothing tells when a freeze or a check cleared, so one that was seen holding counts as holding to the end.
    const held = holds.length > 0 || (expired && !!request.state.held?.includes(stage));
    if (!held)
        return { verdict: approval, holds: [] };
    if (override && (!expired || override.at <= deadline))
        return { verdict: { ...approval, override }, holds: [] };
    return unreleased(request, stage, holds, approval.approvals);
}
/** A stage that cannot be approved now waits, or has expired. */
function unreleased(request, stage, holds, approvals) {
    const deadline = deadlineOf(request, stage);
    if (deadline === undefined || !hasExpired(request, stage))
        return { holds, deadline };
    const verdict = {
        stage,
        at: deadline,
        outcome: 'expired',
        reason: 'request_expired',
        cause: 'docket',
        approvals,
    };
    return { verdict, holds: [] };
}
function endedBy({ event, ruling }, stage, approvals) {
    const { outcome, reason } = ruling;
    return {
        ...(0,_order_js__WEBPACK_IMPORTED_MODULE_5__/* .momentOf */ .Et)(event),
        stage,
        outcome,
        reason,
        cause: causeOf(event),
        approvals,
        ending: (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .voteOf */ ._M)(event),
    };
}
const causeOf = ({ kind }) => kind === 'close' ? 'close' : (0,_state_js__WEBPACK_IMPORTED_MODULE_7__/* .isOwnEnding */ .iA)(kind) ? 'docket' : 'comment';
/** The workflow's `expires_after` runs from the request, and a stage's from its opening. */
function deadlineOf(request, stage) {
    const { terms } = request.state;
    const after = (from, span = Infinity) => Date.parse((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .openingOf */ .E4)(request, from).at) + span;
    const deadline = Math.min(after(0, terms.expiresAfter), after(stage, (0,_terms_js__WEBPACK_IMPORTED_MODULE_9__/* .stageAt */ .ek)(terms, stage).expiresAfter));
    return deadline === Infinity ? undefined : (0,_text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(deadline);
}
function hasExpired(request, stage) {
    const deadline = deadlineOf(request, stage);
    return deadline !== undefined && (0,_text_time_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(request.now) > deadline;
}


/***/ }),

/***/ 4351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ makesTag),
/* harmony export */   TD: () => (/* binding */ tagConflict),
/* harmony export */   ps: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2906);


const makesTag = ({ stages }) => stages.some(({ tags }) => tags);
/** Refuses a version that `semver` forbids or that no tag could be made of. */
function checkVersion(terms, { semver }) {
    const refuse = (why) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('invalid_version', why);
    const { version, tag } = terms;
    if (version === undefined) {
        if (makesTag(terms) && !tag.bump && semver?.strategy !== 'auto')
            throw refuse(`The workflow "${terms.workflow}" makes a tag. Set the input "version", or tagging.auto_increment.`);
        return;
    }
    const bare = (0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .bareVersion */ .D)(tag, version);
    if (semver?.validate && !(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isVersion */ .lF)(bare))
        throw refuse(`"${version}" is not a semantic version such as 1.2.3, which semver.validate asks for.`);
    if ((0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrerelease */ .V1)(bare) && !(semver?.allow_prerelease ?? !semver?.validate))
        throw refuse(`"${version}" is a pre-release. To allow those, set semver.allow_prerelease to true.`);
    if (makesTag(terms) && !(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefName */ .pA)((0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .tagFor */ .gY)(tag, version)))
        throw refuse(`Git allows no tag named "${(0,_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .tagFor */ .gY)(tag, version)}". Choose another version.`);
}
const tagConflict = ({ name, sha }, wanted) => new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('tag_conflict', `The tag ${name} is on ${sha.slice(0, 7)}, not on the requested commit ${wanted.slice(0, 7)}, and Docket never moves a tag. Choose another version, or to roll back, request with "sha: ${name}".`);


/***/ }),

/***/ 8434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checksLookup)
/* harmony export */ });
/* harmony import */ var _conditional_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7059);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3116);


const WORST_FIRST = ['red', 'running', 'ambiguous', 'green'];
const worstOf = (results) => WORST_FIRST.find((result) => results.includes(result));
/** A check that was skipped has not passed. */
const resultOf = (word) => word === 'success' ? 'green' : word === null || word === 'pending' ? 'running' : 'red';
/** One that has not started is newer than any that has. */
const timeOf = (run) => Date.parse(run.started_at ?? run.completed_at ?? '') || Number.MAX_SAFE_INTEGER;
/** The results of the newest run of each producer. GitHub lists runs in no set order. */
function newestBy(runs, producerOf) {
    const oldestFirst = runs.toSorted((a, b) => timeOf(a) - timeOf(b) || a.id - b.id);
    return [...new Map(oldestFirst.map((run) => [producerOf(run), resultOf(run.conclusion)])).values()];
}
const appOf = ({ app }) => `app ${app?.id ?? ''}`;
/** All workflows report as one App. A run whose workflow is not known replaces none in another suite. */
function producerOf(run, workflows) {
    if (run.app?.slug !== 'github-actions')
        return appOf(run);
    const workflow = workflows?.get(run.check_suite?.id);
    return workflow === undefined ? `suite ${run.check_suite?.id ?? run.id}` : `workflow ${workflow}`;
}
/** The clients whose token was refused the workflow runs. Asking again at each poll would use quota. */
const refused = new WeakSet();
/** The workflow of each check suite. Nothing, if the token may not see workflow runs. */
async function readWorkflows(github, repo, sha) {
    if (refused.has(github))
        return undefined;
    const runs = await (0,_conditional_js__WEBPACK_IMPORTED_MODULE_0__/* .getAllAgain */ .A)(github, 'GET /repos/{owner}/{repo}/actions/runs', { ...repo, head_sha: sha }, { to: `read the workflow runs of ${sha}`, needs: 'actions: read', key: 'workflow_runs' }).catch((error) => {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
        refused.add(github);
    });
    return runs ? new Map(runs.map((run) => [run.check_suite_id, run.workflow_id])) : undefined;
}
/** Of each name, the newest run of each producer and the latest status count, and the worst of those is its result. */
async function readChecks(github, repo, sha, names) {
    const call = { to: `read the checks of ${sha}`, needs: 'checks: read" and "statuses: read' };
    const list = (path, key, query = {}) => (0,_conditional_js__WEBPACK_IMPORTED_MODULE_0__/* .getAllAgain */ .A)(github, `GET /repos/{owner}/{repo}/commits/{sha}/${path}`, { ...repo, sha, ...query }, { ...call, key });
    const allRuns = await list('check-runs', 'check_runs', { filter: 'all' }).catch((error) => {
        // The commit is gone, so nothing reports on it.
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 422))
            throw error;
    });
    const results = new Map();
    if (!allRuns)
        return results;
    const statuses = await list('status', 'statuses');
    let workflows;
    async function resultsOf(runs) {
        const [ofApps, ofSuites] = [newestBy(runs, appOf), newestBy(runs, (run) => producerOf(run))];
        if (worstOf(ofApps) !== 'green' || worstOf(ofSuites) === 'green')
            return ofApps;
        // A green job follows one that is not. It replaces that one only if both are of the same workflow.
        const known = await (workflows ??= readWorkflows(github, repo, sha));
        return known ? newestBy(runs, (run) => producerOf(run, known)) : ['ambiguous'];
    }
    for (const name of names) {
        const result = worstOf([
            ...(await resultsOf(allRuns.filter((run) => run.name === name))),
            ...statuses.filter(({ context }) => context === name).map(({ state }) => resultOf(state)),
        ]);
        if (result)
            results.set(name, result);
    }
    return results;
}
/** The results of these checks, by commit and then by name. One that has not reported is left out. */
const checksLookup = (github, repo, wanted) => ({
    fields: [],
    async read() {
        const checks = new Map();
        for (const commit of new Set(wanted.map(({ sha }) => sha))) {
            const names = wanted.filter(({ sha }) => sha === commit).flatMap((each) => each.checks);
            checks.set(commit, await readChecks(github, repo, commit, names));
        }
        return checks;
    },
});


/***/ }),

/***/ 1425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VG: () => (/* binding */ seriesPart),
/* harmony export */   WG: () => (/* binding */ defaultBranchLookup),
/* harmony export */   _3: () => (/* binding */ createRef),
/* harmony export */   jq: () => (/* binding */ deleteRef),
/* harmony export */   oJ: () => (/* binding */ createAnnotation),
/* harmony export */   rK: () => (/* binding */ commitsLookup),
/* harmony export */   wg: () => (/* binding */ tagPart)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _repo_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9320);



const needs = 'contents: read';
const peeling = (depth) => `__typename oid${depth > 0 ? ` ... on Tag { message target { ${peeling(depth - 1)} } }` : ''}`;
const REF = `name target { ${peeling(2)} }`;
const peeled = (node) => (node.target ? peeled(node.target) : node);
const tagOf = ({ name, target }) => ({
    name,
    sha: peeled(target).oid,
    message: target.message ?? '',
});
/** The tag of this name, in a list of one or none. */
const tagPart = (name) => ({
    fields: `tag: ref(qualifiedName: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(`refs/tags/${name}`)}) { ${REF} }`,
    needs,
    read: (node) => [node.tag].filter((ref) => ref !== null).map(tagOf),
});
/** Every tag whose name starts this way. */
function seriesPart(github, repo, stem) {
    const list = (cursor) => `refs(refPrefix: "refs/tags/", query: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(stem)}, first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ${REF} } }`;
    const part = (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .pagedPart */ .j)(github, repo, needs, list);
    return {
        ...part,
        read: async (node) => (await part.read(node)).filter(({ name }) => name.startsWith(stem)).map(tagOf),
    };
}
/** The commit that each of these names, by a hash or a ref, for those that name one. */
const commitsLookup = (repo, names) => names.length === 0
    ? { fields: [], read: () => new Map() }
    : (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, {
        fields: names
            .map((name, at) => `c${at}: object(expression: ${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name)}) { ${peeling(2)} }`)
            .join(' '),
        needs,
        read: (node) => new Map(names.flatMap((name, at) => {
            const object = node[`c${at}`];
            return object && peeled(object).__typename === 'Commit' ? [[name, peeled(object).oid]] : [];
        })),
    });
const defaultBranchLookup = (repo) => (0,_repo_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .inRepo */ .u)(repo, {
    fields: 'defaultBranchRef { name }',
    needs,
    read: (node) => node.defaultBranchRef?.name ?? 'main',
});
/** The annotation of a tag. Until a ref points to it, it is nothing that anyone sees. */
async function createAnnotation(github, repo, { name, sha, message }) {
    const made = await github.rest('POST /repos/{owner}/{repo}/git/tags', { ...repo, tag: name, message, object: sha, type: 'commit' }, { to: `make the tag ${name}`, needs: 'contents: write', idempotent: true });
    return made.sha;
}
/** False if the ref exists, which may also be because an earlier try went through. */
async function createRef(github, repo, ref, sha) {
    const call = { to: `make ${ref}`, needs: 'contents: write', idempotent: true };
    try {
        await github.rest('POST /repos/{owner}/{repo}/git/refs', { ...repo, ref, sha }, call);
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) && /already exists/i.test(error.message))
            return false;
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
            throw error;
        const advice = "If it has that, the commit's workflow files differ from the default branch's. Only an App's or a person's token with \"workflows: write\" may then point a ref at it.";
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .advised */ .BZ)(error, advice);
    }
}
/** `ref` is such as `tags/v1.0.0`. It is no error if it is gone already. */
async function deleteRef(github, repo, ref) {
    const call = { to: `delete ${ref}`, needs: 'contents: write', idempotent: true };
    await github
        .rest('DELETE /repos/{owner}/{repo}/git/refs/{ref}', { ...repo, ref }, call)
        .catch((error) => {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) || !/does not exist/i.test(error.message))
            throw error;
    });
}


/***/ }),

/***/ 7059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ getAllAgain),
/* harmony export */   j: () => (/* binding */ getAgain)
/* harmony export */ });
/** The last answer to each request, for as long as its client lives. */
const answers = new WeakMap();
/** A GET that is repeated with the ETag of its last answer, so that it costs no quota while nothing changes. */
async function getAgain(github, route, parameters, call) {
    const known = answers.get(github) ?? new Map();
    answers.set(github, known);
    const key = JSON.stringify([route, parameters]);
    const last = known.get(key);
    const headers = last?.headers.etag ? { 'if-none-match': last.headers.etag } : {};
    const reply = await github.send(route, parameters, { ...call, headers });
    if (last && reply.status === 304)
        return last;
    known.set(key, reply);
    return reply;
}
/**
 * Every item of a list that GitHub sends under `key`, beside a `total_count`. The count is part of each page, so an
 * unchanged page still says rightly whether another follows.
 */
async function getAllAgain(github, route, parameters, call) {
    const items = [];
    for (let page = 1;; page++) {
        const query = { ...parameters, per_page: 100, page };
        const { data, headers } = await getAgain(github, route, query, call);
        items.push(...(data[call.key] ?? []));
        if (!headers.link?.includes('rel="next"'))
            return items;
    }
}


/***/ }),

/***/ 7777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ request)
/* harmony export */ });
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3689);

/**
 * A request to a service other than GitHub, by the client that chooses the proxy for `@actions/github` too.
 * It follows no redirect. An answer that breaks off, or is not whole within `ms`, is an error.
 */
async function request(url, { method, headers, body }, ms) {
    const { HttpClient } = await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(942)]).then(__webpack_require__.bind(__webpack_require__, 4942));
    const client = new HttpClient('docket', [], { socketTimeout: ms, allowRedirects: false });
    return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .withTimeLimit */ .B)(ms, async (signal) => {
        const { message } = await client.request(method, url, body ?? null, headers);
        signal.addEventListener('abort', () => message.destroy());
        // The client's own `readBody` never returns if the answer breaks off.
        const text = Buffer.concat(await message.toArray()).toString();
        return { status: message.statusCode ?? 0, headers: message.headers, text };
    });
}


/***/ }),

/***/ 3689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withTimeLimit)
/* harmony export */ });
/** Fails when the time is up, even if the work does not hear the signal, as a request that waits for its proxy does not. */
async function withTimeLimit(ms, work) {
    const controller = new AbortController();
    let timer;
    const late = new Promise((_, reject) => {
        timer = setTimeout(() => {
            reject(new Error('no answer came in time'));
            controller.abort();
        }, ms);
    });
    try {
        return await Promise.race([work(controller.signal), late]);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ }),

/***/ 6449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ globMatches)
/* harmony export */ });
/**
 * Whether a whole name fits a pattern. `?` is any character and `*` any run of them, neither crossing a slash;
 * `**` crosses them. It tracks every place that the name could have reached, so no pattern makes it backtrack.
 */
function globMatches(pattern, name) {
    let reached = [true, ...Array.from({ length: name.length }, () => false)];
    for (const token of pattern.match(/\*\*\/|\*\*|\\?[^]/g) ?? []) {
        const before = reached;
        let running = false;
        reached = before.map((here, at) => {
            const last = name[at - 1];
            if (!token.startsWith('*'))
                return !!before[at - 1] && (token === '?' ? last !== '/' : last === token.at(-1));
            running = here || (running && (token !== '*' || last !== '/'));
            return token === '**/' ? here || (running && last === '/') : running;
        });
    }
    return reached.at(-1) ?? false;
}


/***/ }),

/***/ 6324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BU: () => (/* binding */ checkTemplate),
  Xm: () => (/* binding */ renderTemplate)
});

// UNUSED EXPORTS: TemplateError

;// CONCATENATED MODULE: ./src/text/template/syntax.ts
const ROOT = 0;

// EXTERNAL MODULE: ./src/text/nearest.ts
var nearest = __webpack_require__(613);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/failure.ts
var failure = __webpack_require__(1697);
;// CONCATENATED MODULE: ./src/text/template/error.ts


class TemplateError extends failure/* Failure */.H {
    line;
    detail;
    constructor(name, line, detail) {
        super('invalid_template', `${name}:${line}: ${detail}`);
        this.line = line;
        this.detail = detail;
    }
}
/** The line that is being read or run, so that code at any depth can name it. */
class SourceLocation {
    name;
    line = 1;
    constructor(name) {
        this.name = name;
    }
    error(detail, line = this.line) {
        return new TemplateError(this.name, line, detail);
    }
}
/** A piece of a template or of its data, short enough for a message. */
const quoted = (text) => `"${(0,markdown/* oneLine */.TN)((0,markdown/* shorten */.ml)(text, 60))}"`;

;// CONCATENATED MODULE: ./src/text/template/budget.ts


const MAX_SIZE = 1024 * 1024;
const MAX_DEPTH = 100;
const MAX_STEPS = 250_000;
const MAX_CHARACTERS = 10_000_000;
/** Counts work rather than time, so that a template passes or fails alike on every machine. */
class Budget extends SourceLocation {
    steps = 0;
    characters = 0;
    step(amount = 1) {
        this.steps += amount;
        if (this.steps <= MAX_STEPS)
            return;
        throw this.error(`The template takes more than ${(0,markdown/* count */.U9)(MAX_STEPS, 'step')}. Loop over fewer items.`);
    }
    process(characters) {
        this.characters += characters;
        if (this.characters <= MAX_CHARACTERS)
            return;
        throw this.error(`The template works through more than ${(0,markdown/* count */.U9)(MAX_CHARACTERS, 'character')}. Move work on long text out of loops.`);
    }
    /** To be asked before text of this length is built. */
    allow(length, what = 'A value') {
        if (length > MAX_SIZE)
            throw this.error(`${what} is over the limit of 1 MB. Make it smaller.`);
    }
    nest(depth, what = 'The template') {
        if (depth > MAX_DEPTH)
            throw this.error(`${what} is nested more than ${MAX_DEPTH} deep. Flatten it.`);
    }
    /** Joins the text of each item, and stops at the first that would make the whole too long. */
    join(items, separator, textOf) {
        this.step(items.length);
        let length = -separator.length;
        const parts = items.map((item, at) => {
            const part = textOf(item, at);
            length += separator.length + part.length;
            this.allow(length);
            return part;
        });
        this.process(Math.max(length, 0));
        return parts.join(separator);
    }
}

;// CONCATENATED MODULE: ./src/text/template/values.ts



const isMissing = (value) => value === null || value === undefined;
const isList = (value) => Array.isArray(value);
const isMap = (value) => typeof value === 'object' && value !== null && !isList(value);
function describe(value) {
    if (isMissing(value))
        return 'a missing value';
    if (typeof value === 'string')
        return `the text ${quoted(value)}`;
    if (typeof value === 'object')
        return isList(value) ? 'a list' : 'a map';
    return String(value);
}
/** Reads the data of one rendering, and charges each read to the budget. */
class DataReader extends Budget {
    sortedKeys = new WeakMap();
    /** The maps found under `Vars`. People choose their keys, so a missing key is empty and not an error. */
    freeForm = new WeakSet();
    keys(map) {
        const keys = this.sortedKeys.get(map) ?? Object.keys(map).sort();
        this.sortedKeys.set(map, keys);
        return keys;
    }
    entry(map, key) {
        const value = Object.hasOwn(map, key) ? map[key] : undefined;
        if (key === 'Vars' && isMap(value))
            this.freeForm.add(value);
        return value;
    }
    field(owner, key) {
        this.step();
        this.process(key.length);
        if (isMap(owner) && Object.hasOwn(owner, key))
            return this.entry(owner, key);
        if (isMissing(owner) || !/^\p{Lu}/u.test(key) || (isMap(owner) && this.freeForm.has(owner)))
            return undefined;
        throw this.error(isMap(owner)
            ? `There is no field ${quoted(key)}. ${(0,nearest/* suggest */.Z)(key, this.keys(owner))}`
            : `There is no field ${quoted(key)} in ${describe(owner)}. Start with "$." for a field at the top level.`);
    }
    isTrue(value) {
        if (isList(value))
            return value.length > 0;
        return isMap(value) ? this.keys(value).length > 0 : Boolean(value);
    }
    /** As Go prints it, except that a missing value prints nothing. */
    text(value, depth = 0) {
        if (isMissing(value))
            return '';
        if (typeof value !== 'object')
            return String(value);
        this.nest(depth + 1, 'A value');
        if (isList(value))
            return `[${this.join(value, ' ', (item) => this.text(item, depth + 1))}]`;
        return `map[${this.join(this.keys(value), ' ', (key) => `${key}:${this.text(value[key], depth + 1)}`)}]`;
    }
    integer(value, user) {
        if (typeof value === 'number' && Number.isInteger(value))
            return value;
        throw this.error(`${user} cannot use ${describe(value)}. Give it a whole number.`);
    }
}

;// CONCATENATED MODULE: ./src/text/template/evaluator.ts


/** One rendering of a parsed template. */
class Evaluator {
    reader;
    names;
    variables = new Map();
    output = '';
    constructor(reader, names) {
        this.reader = reader;
        this.names = names;
    }
    render(nodes, data) {
        this.variables.set(ROOT, data);
        this.body(nodes, data);
        return this.output;
    }
    body(nodes, dot) {
        for (const node of nodes) {
            const jump = this.node(node, dot);
            if (jump)
                return jump;
        }
        return undefined;
    }
    node(node, dot) {
        const { reader } = this;
        reader.step();
        switch (node.kind) {
            case 'text':
                reader.line = node.line;
                this.write(node.text);
                return undefined;
            case 'action': {
                const value = this.value(node.pipeline, dot);
                if (node.pipeline.slots.length === 0)
                    this.write(reader.text(value));
                return undefined;
            }
            case 'if':
            case 'with':
                for (const { pipeline, body } of node.branches) {
                    const value = this.value(pipeline, dot);
                    if (reader.isTrue(value))
                        return this.body(body, node.kind === 'with' ? value : dot);
                }
                return this.body(node.otherwise, dot);
            case 'range':
                return this.range(node, dot);
            default:
                return node.kind;
        }
    }
    range({ pipeline, body, otherwise }, dot) {
        const { slots } = pipeline;
        let empty = true;
        for (const [key, item] of this.entries(this.value(pipeline, dot), slots.length)) {
            empty = false;
            this.reader.step();
            slots.forEach((slot, at) => this.variables.set(slot, at === slots.length - 1 ? item : key));
            if (this.body(body, item) === 'break')
                break;
        }
        return empty ? this.body(otherwise, dot) : undefined;
    }
    /** One at a time, so that a loop pays only for the turns that it takes. */
    *entries(value, variables) {
        const { reader } = this;
        if (isList(value))
            yield* value.entries();
        else if (isMap(value))
            for (const key of reader.keys(value))
                yield [key, reader.entry(value, key)];
        else if (typeof value === 'number') {
            if (variables > 1)
                throw reader.error('A range over a number has one variable. Remove the other.');
            const end = reader.integer(value, 'range');
            for (let at = 0; at < end; at++)
                yield [at, at];
        }
        else if (!isMissing(value)) {
            throw reader.error(`range cannot use ${describe(value)}. Give it a list, such as split makes of text.`);
        }
    }
    value(expression, dot) {
        const { reader } = this;
        reader.step();
        switch (expression.kind) {
            case 'literal':
                return expression.value;
            case 'dot':
                return dot;
            case 'variable':
                return this.variables.get(expression.slot);
            case 'placeholder':
                return reader.entry(this.names, expression.name);
            case 'fields': {
                const owner = this.value(expression.of, dot);
                reader.line = expression.line;
                return expression.keys.reduce((value, key) => reader.field(value, key), owner);
            }
            case 'call':
                return this.call(expression, dot);
            case 'pipeline': {
                reader.line = expression.line;
                let value = this.value(expression.first, dot);
                for (const call of expression.rest)
                    value = this.call(call, dot, { kind: 'literal', value });
                for (const slot of expression.slots)
                    this.variables.set(slot, value);
                return value;
            }
        }
    }
    call({ builtin, args, line }, dot, piped) {
        const { reader } = this;
        const values = [];
        // All arguments are charged to the budget first, because `and` and `or` may return before evaluating them all.
        reader.step(args.length);
        for (const arg of piped ? [...args, piped] : args) {
            const value = this.value(arg, dot);
            if (builtin.stopsAt === reader.isTrue(value))
                return value;
            values.push(value);
        }
        reader.line = line;
        for (const value of values)
            if (typeof value === 'string')
                reader.process(value.length);
        const result = builtin.run(reader, values);
        if (typeof result === 'string')
            reader.allow(result.length);
        return result;
    }
    write(text) {
        this.reader.allow(this.output.length + text.length, 'The output');
        this.output += text;
    }
}

;// CONCATENATED MODULE: ./src/text/template/lexer.ts


const PATTERNS = [
    ['close', /[ \t\r\n]-\}\}|\}\}/y],
    ['space', /[ \t\r\n]/y],
    ['mark', /:=|[=|(),]/y],
    ['number', /[+-]?\.?\d(?:[eE][+-]|[\w.])*/y],
    ['field', /\.[\p{L}\p{Nd}_]+/uy],
    ['dot', /\./y],
    ['variable', /\$[\p{L}\p{Nd}_]*/uy],
    ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
    ['string', /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/y],
];
const MAX_TOKENS = 200_000;
const OPEN = /\{\{(?:-[ \t\r\n])?/y;
const [[, CLOSE]] = PATTERNS;
/** Text, and the tokens of each action between an `open` and a `close`. Trim marks and comments end here. */
function lex(source, location) {
    const tokens = [];
    let [at, line] = [0, 1];
    const match = (pattern, from = at) => {
        pattern.lastIndex = from;
        return pattern.test(source) ? source.slice(from, pattern.lastIndex) : '';
    };
    const advance = (length) => {
        for (const end = at + length; at < end; at++)
            if (source[at] === '\n')
                line++;
    };
    const emit = (kind, text, spaced = false) => {
        if (kind !== 'space')
            tokens.push({ kind, text, line, spaced });
        if (tokens.length > MAX_TOKENS) {
            throw location.error(`The template has more than ${(0,markdown/* count */.U9)(MAX_TOKENS, 'token')}. Make it shorter.`, line);
        }
        advance(text.length);
    };
    function comment(open) {
        const end = source.indexOf('*/', at + open.length + 2);
        const close = end < 0 ? '' : match(CLOSE, end + 2);
        if (!close)
            throw location.error('This comment is not closed. End it with "*/}}".', line);
        advance(end + 2 + close.length - at);
        return close;
    }
    function next(openedOn) {
        for (const [kind, pattern] of PATTERNS) {
            const text = match(pattern);
            if (text)
                return [kind, text];
        }
        const [char] = source.slice(at, at + 2);
        if (char === undefined || '{}'.includes(char)) {
            throw location.error('This "{{" is not closed. Add "}}", or write {{"{{"}} to print the braces.', openedOn);
        }
        if ('"\'`'.includes(char))
            throw location.error(`This string is not closed. End it with ${char}.`, line);
        const fix = char === '-' ? 'Write a trim mark as "{{- " or " -}}", and a key as index .Vars "a-b".' : 'Remove it.';
        throw location.error(`${quoted(char)} has no meaning between "{{" and "}}". ${fix}`, line);
    }
    function action(open) {
        const openedOn = line;
        emit('open', open);
        for (let spaced = false;;) {
            const [kind, text] = next(openedOn);
            emit(kind, text, spaced);
            if (kind === 'close')
                return text;
            spaced = kind === 'space';
        }
    }
    for (let close = ''; at < source.length;) {
        const found = source.indexOf('{{', at);
        const end = found < 0 ? source.length : found;
        const open = match(OPEN, end);
        if (close.includes('-'))
            while (isSpace(source[at]))
                advance(1);
        let kept = end;
        if (open.includes('-'))
            while (kept > at && isSpace(source[kept - 1]))
                kept--;
        if (kept > at)
            emit('text', source.slice(at, kept));
        advance(end - at);
        if (open)
            close = source.startsWith('/*', at + open.length) ? comment(open) : action(open);
    }
    return tokens;
}
const isSpace = (char = '.') => ' \t\r\n'.includes(char);

;// CONCATENATED MODULE: ./src/text/template/strings.ts

/** Walks by characters, so that nothing counts or cuts half of an emoji. Stops at the end of the text. */
function walk(text, most) {
    let [characters, offset] = [0, 0];
    for (; characters < most && offset < text.length; characters++) {
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return { characters, offset };
}
const lengthOf = (text) => walk(text, Infinity).characters;
const substring = (text, start, end) => text.slice(walk(text, start).offset, walk(text, end).offset);
/** Where `part` starts, without overlaps. Knuth-Morris-Pratt, because `indexOf` can take quadratic time. */
function* occurrences(text, part) {
    const borders = new Uint32Array(part.length);
    const extend = (matched, code) => {
        while (matched > 0 && part.charCodeAt(matched) !== code)
            matched = borders[matched - 1] ?? 0;
        return part.charCodeAt(matched) === code ? matched + 1 : 0;
    };
    for (let at = 1; at < part.length; at++)
        borders[at] = extend(borders[at - 1] ?? 0, part.charCodeAt(at));
    for (let at = 0, matched = 0; at < text.length; at++) {
        matched = extend(matched, text.charCodeAt(at));
        if (matched < part.length)
            continue;
        yield at + 1 - matched;
        matched = 0;
    }
}
function split(reader, text, separator) {
    if (separator === '') {
        reader.step(text.length);
        return Array.from(text);
    }
    const pieces = [];
    let from = 0;
    for (const at of occurrences(text, separator)) {
        reader.step();
        pieces.push(text.slice(from, at));
        from = at + separator.length;
    }
    return [...pieces, text.slice(from)];
}
function replace(reader, text, old, replacement) {
    const pieces = split(reader, text, old);
    return reader.join(old === '' ? ['', ...pieces, ''] : pieces, replacement, (piece) => piece);
}
/** In a list it looks for a whole item: searching the printed list would find `prod` in `[preprod]`. */
function contains(reader, [whole, wanted]) {
    const part = reader.text(wanted);
    if (!isList(whole))
        return part === '' || !occurrences(reader.text(whole), part).next().done;
    return whole.some((item) => {
        reader.step();
        reader.process(part.length);
        return labelOf(reader, item) === part;
    });
}
/** An item of a list as text. One that has a `Name` goes by it. */
const labelOf = (reader, item) => reader.text((isMap(item) ? reader.entry(item, 'Name') : undefined) ?? item);
/** As in Go, a word starts after white space or ASCII punctuation other than `_`, and keeps its other letters. */
const title = (reader, text) => text.replace(/(?<![^\s!-/:-@[-^`{-~])\p{Ll}/gu, (letter) => {
    reader.step();
    return letter.toUpperCase();
});

;// CONCATENATED MODULE: ./src/text/template/collections.ts



function collections_length(reader, [value]) {
    if (isMissing(value))
        return 0;
    if (typeof value === 'string')
        return lengthOf(value);
    if (typeof value === 'object')
        return (isList(value) ? value : reader.keys(value)).length;
    throw reader.error(`len cannot use ${describe(value)}. Give it text, a list or a map.`);
}
/** Stops at the end where Go would fail, so that the short form of an absent commit is just empty. */
function slice(reader, [value, ...bounds]) {
    const [start = 0, end = Infinity] = bounds.map((bound) => reader.integer(bound, 'slice'));
    if (start < 0 || end < start)
        throw reader.error('slice cannot go backwards. Keep 0 <= START <= END.');
    if (isMissing(value))
        return value;
    if (typeof value === 'string')
        return substring(value, start, end);
    if (!isList(value))
        throw reader.error(`slice cannot use ${describe(value)}. Give it text or a list first.`);
    const items = value.slice(start, end);
    reader.step(items.length);
    return items;
}
function index(reader, [first, ...keys]) {
    return keys.reduce((value, key) => {
        if (isMissing(value))
            return value;
        if (isMap(value))
            return reader.entry(value, reader.text(key));
        if (!isList(value))
            throw reader.error(`index cannot use ${describe(value)}. Give it a list or a map first.`);
        const at = reader.integer(key, 'index');
        if (at >= 0 && at < value.length)
            return value[at];
        throw reader.error(`There is no item ${at} in a list of ${(0,markdown/* count */.U9)(value.length, 'item')}. Check its len first.`);
    }, first);
}
function join(reader, [list, separator]) {
    if (isMissing(list))
        return '';
    if (!isList(list))
        throw reader.error(`join cannot use ${describe(list)}. Write "join LIST SEPARATOR".`);
    return reader.join(list, reader.text(separator), (item) => labelOf(reader, item));
}

;// CONCATENATED MODULE: ./src/text/template/compare.ts

/** What a missing value counts as beside one of each type. */
const ZEROS = { string: '', number: 0, boolean: false };
function equal(reader, a, b) {
    if (isMissing(a) || isMissing(b))
        return !reader.isTrue(a ?? b);
    if (typeof a === typeof b && typeof a !== 'object')
        return a === b;
    throw mismatch(reader, a, b);
}
/** Below zero when `a` comes first. */
function order(reader, a, b) {
    const [left, right] = [a ?? ZEROS[typeof b] ?? 0, b ?? ZEROS[typeof a] ?? 0];
    if (typeof left === 'number' && typeof right === 'number')
        return left - right;
    if (typeof left === 'string' && typeof right === 'string')
        return Number(left > right) - Number(left < right);
    throw mismatch(reader, a, b);
}
const mismatch = (reader, a, b) => reader.error(`Cannot compare ${describe(a)} with ${describe(b)}. Compare text with text, or two numbers.`);

;// CONCATENATED MODULE: ./src/text/template/decimals.ts
/** Go's `%f`, `%e` and `%g`, for finite numbers that are not negative. */
/** Exactly half way between two numbers with this many decimals. Go then rounds to even, and JavaScript up. */
const isTie = (size, decimals) => ((size * 2 ** (decimals + 1)) / 5 ** Math.max(0, -decimals)) % 2 === 1;
const exponentOf = (text) => Number(text.slice(text.indexOf('e') + 1));
function fixed(size, precision = 6) {
    if (size >= 1e21)
        return `${String(BigInt(size))}${(0).toFixed(precision).slice(1)}`;
    const exact = isTie(size, precision) ? size.toFixed(precision + 1) : '';
    return /[02468]\.?5$/.test(exact) ? exact.replace(/\.?5$/, '') : size.toFixed(precision);
}
function scientific(size, precision = 6) {
    const exact = isTie(size, precision - exponentOf(size.toExponential()))
        ? size.toExponential(precision + 1)
        : '';
    const text = /[02468]\.?5e/.test(exact) ? exact.replace(/\.?5e/, 'e') : size.toExponential(precision);
    return text.replace(/(?<=[+-])\d$/, '0$&');
}
function compact(size, precision) {
    const rounded = precision === undefined ? size : Number(scientific(size, Math.max(precision - 1, 0)));
    const shortest = rounded.toExponential();
    const exponent = exponentOf(shortest);
    if (exponent >= -4 && exponent < Math.max(precision ?? 6, 1))
        return String(rounded);
    return shortest.replace(/(?<=[+-])\d$/, '0$&');
}

;// CONCATENATED MODULE: ./src/text/template/literals.ts

/** The characters that Go spells with a backslash and one letter. */
const ESCAPES = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\\': '\\',
    '"': '"',
};
const ESCAPE = /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+|\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\./g;
/** A quoted or raw string. As in Go, one character in single quotes is its number. */
function stringOf(literal, location) {
    const inner = literal.slice(1, -1);
    if (literal.startsWith('`'))
        return inner.replaceAll('\r', '');
    const text = inner.replace(ESCAPE, (escape) => unescaped(escape, location));
    if (literal.startsWith('"'))
        return text;
    if (/^.$/su.test(text))
        return text.codePointAt(0) ?? 0;
    throw location.error(`Single quotes hold one character. Write ${quoted(text)} in double quotes.`);
}
function unescaped(escape, location) {
    const letter = escape.charAt(1);
    if (escape.length === 2) {
        const char = letter === "'" ? letter : ESCAPES[letter];
        if (char === undefined)
            throw location.error(`${quoted(escape)} is not an escape. Double the backslash.`);
        return char;
    }
    if (letter === 'u' || letter === 'U')
        return String.fromCodePoint(parseInt(escape.slice(2), 16));
    const codes = escape.split('\\').slice(1);
    return Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`))).toString();
}
function numberOf(literal, location) {
    const digits = literal.replace(/^[+-]|(?<=[\da-fox])_(?=[\da-f])/gi, '');
    const size = Number(/^0\d+$/.test(digits) ? `0o${digits}` : digits);
    if (Number.isNaN(size))
        throw location.error(`${quoted(literal)} is not a number. Put text in double quotes.`);
    if (size > Number.MAX_SAFE_INTEGER)
        throw location.error(`${quoted(literal)} is too large. Stay below 2^53.`);
    return literal.startsWith('-') ? -size : size;
}

;// CONCATENATED MODULE: ./src/text/template/verbs.ts





const MAX_DECIMALS = 99;
const BASES = {
    d: [10, ''],
    b: [2, '0b'],
    o: [8, '0'],
    x: [16, '0x'],
};
const DECIMALS = {
    f: fixed,
    e: scientific,
    g: compact,
    v: compact,
};
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, char]) => [char, letter]));
function formatted(reader, value, spec) {
    const { verb, precision } = spec;
    if (!/^[vsqtcdboxXfFeEgG]$/.test(verb)) {
        throw reader.error(`printf has no verb ${quoted(`%${verb}`)}. Use one such as %v, %s, %d or %f.`);
    }
    const number = typeof value === 'number' && Number.isFinite(value) ? numeral(reader, value, spec) : undefined;
    if (number !== undefined)
        return verb === verb.toLowerCase() ? number : number.toUpperCase();
    if (verb === 't' && typeof value === 'boolean')
        return padded(String(value), spec);
    const whole = reader.text(value);
    const text = precision === undefined ? whole : substring(whole, 0, precision);
    if (verb === 'v' || verb === 's')
        return padded(text, spec);
    if (verb === 'q')
        return padded(goQuoted(reader, text), spec);
    if (verb.toLowerCase() === 'x' && typeof value === 'string') {
        const hex = Buffer.from(text).toString('hex');
        return padded(verb === 'x' ? hex : hex.toUpperCase(), spec);
    }
    throw reader.error(`printf cannot show ${describe(value)} with %${verb}. Use %v, which shows anything.`);
}
/** Undefined when the verb is not one for this number. */
function numeral(reader, value, spec) {
    const { flags, precision } = spec;
    const [verb, size, whole] = [spec.verb.toLowerCase(), Math.abs(value), Number.isInteger(value)];
    if (verb === 'c' && whole && value >= 0 && value <= 0x10ffff)
        return padded(String.fromCodePoint(value), spec);
    const sign = value < 0 ? '-' : flags.includes('+') && verb !== 'v' ? '+' : flags.includes(' ') ? ' ' : '';
    const zeros = flags.includes('0') && !flags.includes('-') ? spec.width - sign.length : 0;
    const base = whole ? BASES[verb === 'v' ? 'd' : verb] : undefined;
    if (base) {
        const digits = BigInt(size)
            .toString(base[0])
            .padStart(precision ?? zeros, '0');
        const prefix = flags.includes('#') && !digits.startsWith(base[1]) ? base[1] : '';
        return padded(sign + prefix + digits, { ...spec, flags: flags.replaceAll('0', '') });
    }
    const decimal = DECIMALS[verb];
    if (decimal && (precision ?? 0) > MAX_DECIMALS)
        throw reader.error(`printf shows at most ${MAX_DECIMALS} decimals. Ask for fewer.`);
    return decimal && padded(sign + decimal(size, precision).padStart(zeros, '0'), spec);
}
function padded(text, { flags, width }) {
    const gap = width > 0 ? Math.max(0, width - lengthOf(text)) : 0;
    if (flags.includes('-'))
        return text + ' '.repeat(gap);
    return (flags.includes('0') ? '0' : ' ').repeat(gap) + text;
}
function goQuoted(reader, text) {
    const escaped = text.replace(/["\\]|(?! )[\p{C}\p{Z}]/gu, (char) => {
        reader.step();
        const code = char.codePointAt(0) ?? 0;
        const [letter, digits] = code < 0x80 ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
        return `\\${LETTERS.get(char) ?? letter + code.toString(16).padStart(digits, '0')}`;
    });
    return `"${escaped}"`;
}

;// CONCATENATED MODULE: ./src/text/template/printf.ts

/** Whatever follows a `%` matches at the first try, so a format is read in linear time. */
const DIRECTIVE = /%([-+# 0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)/gsu;
/** Formatting a value takes about as long as this many other steps. */
const STEPS_PER_VERB = 4;
/** Refuses where Go would print a complaint such as `%!d(string=a)` into the text. */
function printf(reader, [format, ...args]) {
    const text = reader.text(format);
    let [used, from, result] = [0, 0, ''];
    const take = () => {
        if (used === args.length)
            throw reader.error('printf has more verbs than values. Add one, or write %% for "%".');
        return args[used++];
    };
    const amount = (digits) => digits === '*' ? reader.integer(take(), 'printf') : Number(digits);
    for (const match of text.matchAll(DIRECTIVE)) {
        const [directive, flags = '', wide = '', precise, verb = ''] = match;
        const [width, precision] = [amount(wide), precise === undefined ? -1 : amount(precise)];
        reader.step(STEPS_PER_VERB);
        reader.allow(Math.max(Math.abs(width), precision));
        const spec = {
            flags: width < 0 ? `${flags}-` : flags,
            width: Math.abs(width),
            precision: precision < 0 ? undefined : precision,
            verb,
        };
        const piece = verb === '%' ? verb : formatted(reader, take(), spec);
        result += text.slice(from, match.index) + piece;
        from = match.index + directive.length;
        reader.process(piece.length);
        reader.allow(result.length);
    }
    if (used < args.length)
        throw reader.error('printf has more values than verbs. Add a verb such as %v.');
    return result + text.slice(from);
}

;// CONCATENATED MODULE: ./src/text/template/functions.ts





function builtin(usage, run) {
    const words = usage.split(' ');
    const least = words.filter((word) => !word.startsWith('[')).length;
    return { usage, least, most: usage.includes('…') ? Infinity : words.length, run };
}
const onText = (usage, run) => builtin(usage, (reader, args) => run(reader, ...args.map((arg) => reader.text(arg))));
const ordering = (holds) => builtin('A B', (reader, [a, b]) => holds(order(reader, a, b)));
const logic = (stopsAt) => ({ ...builtin('A [B…]', (_, args) => args.at(-1)), stopsAt });
/** As in Go, a space goes between two arguments when neither is text. */
function print(reader, args) {
    const isText = (value) => typeof value === 'string' || isMissing(value);
    return reader.join(args, '', (arg, at) => (isText(args[at - 1]) || isText(arg) ? '' : ' ') + reader.text(arg));
}
const FUNCTIONS = new Map(Object.entries({
    slice: builtin('VALUE [START] [END]', slice),
    title: onText('TEXT', title),
    upper: onText('TEXT', (_, text) => text.toUpperCase()),
    lower: onText('TEXT', (_, text) => text.toLowerCase()),
    join: builtin('LIST SEPARATOR', join),
    split: builtin('TEXT SEPARATOR', (reader, [text, separator]) => isMissing(text) ? [] : split(reader, reader.text(text), reader.text(separator))),
    contains: builtin('TEXT PART', contains),
    replace: onText('TEXT OLD NEW', replace),
    default: builtin('FALLBACK VALUE', (reader, [fallback, value]) => reader.isTrue(value) ? value : fallback),
    eq: builtin('A B [C…]', (reader, [a, ...others]) => others.some((b) => equal(reader, a, b))),
    ne: builtin('A B', (reader, [a, b]) => !equal(reader, a, b)),
    lt: ordering((sign) => sign < 0),
    le: ordering((sign) => sign <= 0),
    gt: ordering((sign) => sign > 0),
    ge: ordering((sign) => sign >= 0),
    and: logic(false),
    or: logic(true),
    not: builtin('VALUE', (reader, [value]) => !reader.isTrue(value)),
    len: builtin('VALUE', collections_length),
    index: builtin('VALUE [KEY…]', index),
    print: builtin('[VALUE…]', print),
    println: builtin('[VALUE…]', (reader, args) => `${reader.join(args, ' ', (arg) => reader.text(arg))}\n`),
    printf: builtin('FORMAT [VALUE…]', printf),
}));

;// CONCATENATED MODULE: ./src/text/template/pipelines.ts





const CONSTANTS = new Map([
    ['true', true],
    ['false', false],
    ['nil', null],
]);
const KEYWORDS = ['if', 'else', 'end', 'range', 'with', 'break', 'continue'];
const endsCommand = ({ kind, text }) => kind === 'close' || text === '|' || text === ')';
/** Parses what stands inside an action: `$x := first | second (inner .Field)`. */
class PipelineParser {
    tokens;
    scope;
    names;
    constructor(tokens, scope, names) {
        this.tokens = tokens;
        this.scope = scope;
        this.names = names;
    }
    pipeline(inRange = false) {
        const { tokens, scope } = this;
        const { kind, line } = tokens.peek();
        const variables = [];
        if (kind === 'variable' && [':=', '=', ','].includes(tokens.peek(1).text))
            variables.push(tokens.take().text);
        if (inRange && variables.length > 0 && tokens.peek(1).kind === 'variable' && tokens.accept(',')) {
            variables.push(tokens.take().text);
        }
        const declares = variables.length > 0 && tokens.accept(':=');
        if (variables.length > 0 && !declares && !tokens.accept('=')) {
            throw tokens.unexpected(tokens.peek(), 'Write "$x := value", or "range $i, $x := list".');
        }
        const first = this.command();
        const rest = [];
        while (tokens.accept('|'))
            rest.push(this.call(tokens.take(), 1));
        const slots = variables.map((name) => (declares ? scope.declare(name) : scope.find(name)));
        return { kind: 'pipeline', slots, first, rest, line };
    }
    command() {
        const { tokens } = this;
        const head = tokens.peek();
        // A placeholder may share a function's name: alone it is the placeholder.
        const isPlaceholder = this.names.has(head.text) && (endsCommand(tokens.peek(1)) || !tokens.peek(1).spaced);
        if (FUNCTIONS.has(head.text) && !isPlaceholder)
            return this.call(tokens.take(), 0);
        const operand = this.operand();
        if (endsCommand(tokens.peek()))
            return operand;
        throw tokens.unexpected(tokens.peek(), 'Only a function takes arguments: put one first, or add "}}".');
    }
    call(name, piped) {
        const { tokens } = this;
        const builtin = FUNCTIONS.get(name.text);
        if (!builtin) {
            throw tokens.unexpected(name, `A function must follow "|". ${(0,nearest/* suggest */.Z)(name.text, [...FUNCTIONS.keys()])}`);
        }
        const args = [];
        while (!endsCommand(tokens.peek())) {
            if (!tokens.peek().spaced)
                throw tokens.unexpected(tokens.peek(), 'Separate arguments with spaces.');
            args.push(this.operand());
        }
        const given = args.length + piped;
        if (given >= builtin.least && given <= builtin.most)
            return { kind: 'call', builtin, args, line: name.line };
        const detail = `${name.text} cannot take ${(0,markdown/* count */.U9)(given, 'argument')}. Write "${name.text} ${builtin.usage}".`;
        throw tokens.location.error(detail, name.line);
    }
    operand() {
        const { tokens } = this;
        const { kind, line } = tokens.peek();
        const of = kind === 'field' ? { kind: 'dot' } : this.term(tokens.take());
        if (kind === 'dot' || of.kind === 'literal')
            return of;
        const keys = kind === 'field' ? [tokens.take().text.slice(1)] : [];
        while (tokens.peek().kind === 'field' && !tokens.peek().spaced)
            keys.push(tokens.take().text.slice(1));
        return keys.length > 0 ? { kind: 'fields', of, keys, line } : of;
    }
    term(token) {
        const { tokens } = this;
        const { kind, text, line } = token;
        if (kind === 'dot')
            return { kind };
        if (kind === 'variable')
            return { kind, slot: this.scope.find(text) };
        if (kind === 'number')
            return { kind: 'literal', value: numberOf(text, tokens.location) };
        if (kind === 'string')
            return { kind: 'literal', value: stringOf(text, tokens.location) };
        if (kind === 'word')
            return this.word(token);
        if (text !== '(')
            throw tokens.unexpected(token, 'Put a value before it, such as a field.');
        const inner = tokens.nested(() => this.pipeline());
        if (!tokens.accept(')'))
            throw tokens.location.error('This "(" is not closed. Add ")".', line);
        return inner;
    }
    word(token) {
        const { tokens, names } = this;
        const { text } = token;
        if (CONSTANTS.has(text))
            return { kind: 'literal', value: CONSTANTS.get(text) };
        if (names.has(text))
            return { kind: 'placeholder', name: text };
        if (FUNCTIONS.has(text))
            throw tokens.unexpected(token, 'Put the function and its arguments in parentheses.');
        if (KEYWORDS.includes(text))
            throw tokens.unexpected(token, 'It must come first after "{{".');
        const known = [...names, ...FUNCTIONS.keys()];
        const advice = (0,nearest/* suggest */.Z)(text, (0,nearest/* nearest */.p)(text, [...known, ...KEYWORDS]) ? [...known, ...KEYWORDS] : known);
        const hint = /^\p{Lu}/u.test(text) ? ' A field starts with a dot.' : '';
        throw tokens.location.error(`There is no function or placeholder ${quoted(text)}. ${advice}${hint}`);
    }
}

;// CONCATENATED MODULE: ./src/text/template/scope.ts



/** The variables in sight while parsing. A look-up costs the same however many there are. */
class VariableScope {
    location;
    visible = new Map([['$', ROOT]]);
    shadowed = [];
    last = ROOT;
    constructor(location) {
        this.location = location;
    }
    declare(name) {
        this.shadowed.push([name, this.visible.get(name)]);
        this.visible.set(name, ++this.last);
        return this.last;
    }
    find(name) {
        const slot = this.visible.get(name);
        if (slot !== undefined)
            return slot;
        const others = [...this.visible.keys()].filter((other) => other !== '$' && other.length <= 60);
        const advice = others.length > 0 ? `${(0,nearest/* suggest */.Z)(name, others)} Or declare` : 'Declare';
        throw this.location.error(`The variable ${quoted(name)} is not defined here. ${advice} it first, with ":=".`);
    }
    /** What `parse` declares is out of sight afterwards. */
    within(parse) {
        const mark = this.shadowed.length;
        const result = parse();
        for (const [name, slot] of this.shadowed.splice(mark).reverse()) {
            if (slot === undefined)
                this.visible.delete(name);
            else
                this.visible.set(name, slot);
        }
        return result;
    }
}

;// CONCATENATED MODULE: ./src/text/template/tokens.ts

/** The parsers' position among the tokens, and how deep they have gone. */
class Tokens {
    tokens;
    location;
    at = 0;
    depth = 0;
    constructor(tokens, location) {
        this.tokens = tokens;
        this.location = location;
    }
    peek(ahead = 0) {
        return this.tokens[this.at + ahead] ?? { kind: 'eof', text: '', line: this.location.line, spaced: false };
    }
    take() {
        const token = this.peek();
        this.at++;
        this.location.line = token.line;
        return token;
    }
    /** Takes the next token of an action if it is this word or mark. */
    accept(text) {
        const found = this.peek().text === text;
        if (found)
            this.take();
        return found;
    }
    close() {
        const token = this.take();
        if (token.kind !== 'close')
            throw this.unexpected(token, 'Remove it, or put "}}" before it.');
    }
    unexpected(token, fix) {
        return this.location.error(`${quoted(token.text)} is not expected here. ${fix}`, token.line);
    }
    nested(parse) {
        this.location.nest(++this.depth);
        const result = parse();
        this.depth--;
        return result;
    }
}

;// CONCATENATED MODULE: ./src/text/template/parser.ts





function parse(name, text, names) {
    const location = new Budget(name);
    location.allow(text.length, 'The template');
    return new Parser(new Tokens(lex(text, location), location), new Set(names)).template();
}
/** Parses text, actions and the blocks that they form. */
class Parser {
    tokens;
    scope;
    pipelines;
    loops = 0;
    constructor(tokens, names) {
        this.tokens = tokens;
        this.scope = new VariableScope(tokens.location);
        this.pipelines = new PipelineParser(tokens, this.scope, names);
    }
    template() {
        const nodes = this.body();
        if (this.tokens.peek().kind === 'eof')
            return nodes;
        throw this.tokens.unexpected(this.tokens.peek(1), 'No if, range or with is open. Remove it.');
    }
    /** Stops before an `else`, an `end` or the end of the text. */
    body() {
        const { tokens } = this;
        return this.scope.within(() => {
            const nodes = [];
            while (tokens.peek().kind !== 'eof' && !this.isAt('else') && !this.isAt('end')) {
                const { kind, text, line } = tokens.take();
                nodes.push(kind === 'text' ? { kind, text, line } : this.action());
            }
            return nodes;
        });
    }
    action() {
        const { tokens } = this;
        const { text: kind, line } = tokens.peek();
        switch (kind) {
            case 'if':
            case 'with':
            case 'range':
                tokens.take();
                return tokens.nested(() => this.scope.within(() => this.block(kind, line)));
            case 'break':
            case 'continue':
                if (this.loops === 0)
                    throw tokens.unexpected(tokens.peek(), 'Use it only inside a range.');
                tokens.take();
                tokens.close();
                return { kind };
            case 'define':
            case 'template':
            case 'block':
                throw tokens.location.error(`"${kind}" is not supported. Write the text out where it is used.`, line);
            default:
                return { kind: 'action', pipeline: this.pipeline() };
        }
    }
    block(kind, line) {
        const { tokens } = this;
        const first = this.branch(kind === 'range');
        const branches = [first];
        let otherwise;
        while (!otherwise && this.enter('else')) {
            if (kind !== 'range' && tokens.accept(kind))
                branches.push(this.branch(false));
            else {
                tokens.close();
                otherwise = this.body();
            }
        }
        if (this.isAt('else'))
            throw tokens.unexpected(tokens.peek(1), `This ${kind} has had its last else. Remove one.`);
        if (!this.enter('end'))
            throw tokens.location.error(`This ${kind} is not closed. Add {{end}}.`, line);
        tokens.close();
        otherwise ??= [];
        return kind === 'range' ? { kind, ...first, otherwise } : { kind, branches, otherwise };
    }
    branch(loops) {
        const pipeline = this.pipeline(loops);
        if (loops)
            this.loops++;
        const body = this.body();
        if (loops)
            this.loops--;
        return { pipeline, body };
    }
    pipeline(inRange = false) {
        const pipeline = this.pipelines.pipeline(inRange);
        this.tokens.close();
        return pipeline;
    }
    isAt(keyword) {
        return this.tokens.peek().kind === 'open' && this.tokens.peek(1).text === keyword;
    }
    enter(keyword) {
        if (!this.isAt(keyword))
            return false;
        this.tokens.take();
        return this.tokens.accept(keyword);
    }
}

;// CONCATENATED MODULE: ./src/text/template/index.ts




/** `data` is the dot. `names` are the bare placeholders such as `{{version}}`, which work wherever a value does. */
function renderTemplate(template, data, names = {}) {
    const nodes = parse(template.name, template.text, Object.keys(names));
    return new Evaluator(new DataReader(template.name), names).render(nodes, data);
}
/** Finds what is wrong whatever the data: syntax, unknown names, undefined variables and argument counts. */
function checkTemplate(template, names = []) {
    parse(template.name, template.text, names);
}


/***/ })

};
