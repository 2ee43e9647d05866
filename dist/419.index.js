export const id = 419;
export const ids = [419,352];
export const modules = {

/***/ 2521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   carryOut: () => (/* binding */ carryOut)
/* harmony export */ });
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _approval_notices_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8194);
/* harmony import */ var _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1023);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6590);
/* harmony import */ var _chores_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(352);
/* harmony import */ var _chores_errand_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5160);
/* harmony import */ var _notify_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6369);








/**
 * Makes every effect of a verdict that this run holds the claim to. The verdict is recorded before the first
 * effect outside the issue, and marked done after the last. `tags` came with the claim's answer, if they did.
 */
async function carryOut(desk, verdict, claim, tags) {
    const { stage } = verdict;
    const { job } = desk.step.run;
    const errand = new _chores_errand_js__WEBPACK_IMPORTED_MODULE_6__/* .Errand */ .J(desk, stage, tags);
    const holders = (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(desk.request, stage);
    const recorded = desk.request.state.decisions[stage]?.claims ?? [];
    // A quiet claim is recorded only once it is finished, so that deleting its comment gives it up.
    errand.begin({ ...verdict, claims: claim.quiet ? recorded : holders });
    const stillMine = async () => {
        // Someone may have taken over from a run that was this slow.
        if ((0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .hasLapsed */ .WA)(claim, desk.step.clock.now()))
            await desk.reload();
        return errand.holds(verdict);
    };
    try {
        const chores = (0,_chores_index_js__WEBPACK_IMPORTED_MODULE_5__/* .choresOf */ .a)(errand);
        if (chores.length > 0)
            await all([desk.save(), ...chores.flatMap((chore) => chore.prepare?.() ?? [])]);
        for (const chore of chores) {
            if (!(await stillMine()))
                return;
            await chore.run();
        }
    }
    catch (error) {
        if (error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .H)
            await leave(errand, claim, error).catch(() => undefined);
        throw error;
    }
    if (!(await stillMine()))
        return;
    const { at, order } = holders[0] ?? claim;
    const claims = holders.map((each) => each.order === claim.order ? { ...each, finished: true } : each);
    errand.amend({ claims, announced: { at, order }, fault: undefined });
    const { request, standing } = desk;
    await desk.write(desk.scribe.worthTrying([...(0,_approval_notices_js__WEBPACK_IMPORTED_MODULE_1__/* .notices */ .oE)(request, job), ...(0,_approval_upkeep_js__WEBPACK_IMPORTED_MODULE_2__/* .upkeep */ .VM)(request, standing), ...desk.checkpoint()]));
    await desk.save();
    await (0,_notify_js__WEBPACK_IMPORTED_MODULE_7__/* .notify */ .m)(desk.step, desk.request, errand.decision);
}
/** As `Promise.all`, but nothing is still under way when it fails. */
async function all(promises) {
    await Promise.allSettled(promises);
    await Promise.all(promises);
}
/** The issue says why the decision is stuck. A waiting `check` only steps aside, since another token may do better. */
async function leave(errand, claim, error) {
    const { desk, stage } = errand;
    const issue = desk.request.thread;
    if (claim.quiet) {
        const own = (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .postedClaims */ .dv)(desk.request, stage).filter(({ job }) => job === claim.job);
        await desk.write([
            ...own.map(({ comment }) => ({ kind: 'delete-comment', issue, comment })),
            ...desk.checkpoint(),
        ]);
        return;
    }
    errand.amend({ fault: `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(error.message, 700)} Re-running the job finishes it.` });
    await desk.write([...(0,_approval_notices_js__WEBPACK_IMPORTED_MODULE_1__/* .notices */ .oE)(desk.request, claim.job), ...desk.checkpoint()]);
}


/***/ }),

/***/ 5160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Errand)
/* harmony export */ });
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _approval_notices_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8194);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6590);





/** The decision of one stage, while it is being carried out. */
class Errand {
    desk;
    stage;
    tags;
    step;
    terms;
    begun;
    constructor(desk, stage, 
    /** The tags that matter to it, if they are known already. */
    tags) {
        this.desk = desk;
        this.stage = stage;
        this.tags = tags;
        [this.step, this.terms] = [desk.step, desk.request.state.terms];
        this.begun = desk.request.state.decisions[stage] !== undefined;
    }
    get decision() {
        const decision = this.desk.request.state.decisions[this.stage];
        if (!decision)
            throw new RangeError(`Stage ${this.stage} has no decision.`);
        return decision;
    }
    /** Whether another run may have made some of its effects. One can begin later, if this run's claim is deleted. */
    get resumed() {
        return this.begun || this.decision.claims.some(({ job }) => job !== this.step.run.job);
    }
    get scene() {
        return (0,_approval_notices_js__WEBPACK_IMPORTED_MODULE_1__/* .sceneOf */ .cO)(this.desk.request, this.decision);
    }
    /** Whether this verdict is still this run's to carry out, going by the last read. */
    holds({ outcome }) {
        const { request, standing } = this.desk;
        return ((0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, this.stage).at(-1)?.job === this.step.run.job &&
            standing.stage === this.stage &&
            standing.verdict?.outcome === outcome &&
            this.decision.announced === undefined);
    }
    begin(decision) {
        this.desk.remember((0,_approval_state_js__WEBPACK_IMPORTED_MODULE_2__/* .withDecision */ .pz)(this.desk.request.state, decision));
    }
    amend(change) {
        this.begin({ ...this.decision, ...change });
    }
    /** Adds a line of Markdown to the decision's comment. */
    remark(text) {
        this.amend({ remarks: [...new Set([...(this.decision.remarks ?? []), text])] });
    }
    /** For work that must not hold up a decision: its failure is a warning, in the log and on the issue. */
    async attempt(work) {
        try {
            await work();
        }
        catch (error) {
            if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .H))
                throw error;
            this.warn(error.message);
        }
    }
    warn(message) {
        this.step.log.warning(message);
        this.remark(`⚠️ ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(message, 400))}`);
    }
}


/***/ }),

/***/ 352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ choresOf),
  choresWithSecrets: () => (/* binding */ choresWithSecrets)
});

// EXTERNAL MODULE: ./src/actions/approval/chores/deployment.ts
var deployment = __webpack_require__(4835);
// EXTERNAL MODULE: ./src/approval/courtesies.ts
var courtesies = __webpack_require__(8333);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/approval/text/fields.ts
var fields = __webpack_require__(5582);
// EXTERNAL MODULE: ./src/approval/text/words.ts
var words = __webpack_require__(5358);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
;// CONCATENATED MODULE: ./src/github/approval/runs.ts


/** Starting workflow runs, and releasing those that wait on a native environment. */
const DISPATCH_ADVICE = 'On the default branch and at the ref, that file must run on "workflow_dispatch" and declare each input. A change to the policy file takes a new request.';
/** Takes rendered inputs. It cannot be sent twice safely, and nothing tells whether a lost one arrived. */
async function sendDispatch(github, repo, { workflow, event, ref, inputs }) {
    const to = `start ${workflow ?? event ?? ''} in ${(0,graphql/* fullName */.fq)(repo)}`;
    await (workflow === undefined
        ? github.rest('POST /repos/{owner}/{repo}/dispatches', { ...repo, event_type: event, client_payload: inputs }, { to, needs: 'contents: write' })
        : github
            .rest('POST /repos/{owner}/{repo}/actions/workflows/{workflow}/dispatches', { ...repo, workflow: workflow.replace(/^.*\//, ''), ref, inputs }, { to, needs: 'actions: write' })
            .catch((error) => {
            throw (0,errors/* hasStatus */.Ro)(error, 404, 422) ? (0,errors/* advised */.BZ)(error, DISPATCH_ADVICE) : error;
        }));
}
const PENDING = '/repos/{owner}/{repo}/actions/runs/{run}/pending_deployments';
async function awaitedEnvironments(github, repo, run) {
    const call = { to: `read what run ${run} waits on`, needs: 'actions: read' };
    const pending = await github.rest(`GET ${PENDING}`, { ...repo, run }, call);
    return pending.map(({ environment }) => environment);
}
async function reviewRun(github, repo, run, review) {
    const { environments, state, comment } = review;
    const ids = environments.map(({ id }) => id);
    const to = `review run ${run} (environment_approval_token must be the personal token of a required reviewer)`;
    await github.once(() => github.rest(`POST ${PENDING}`, { ...repo, run, environment_ids: ids, state, comment }, { to }), async () => (await awaitedEnvironments(github, repo, run)).every(({ id }) => !ids.includes(id)) || undefined);
}

// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/reach.ts
var reach = __webpack_require__(6992);
;// CONCATENATED MODULE: ./src/actions/approval/chores/dispatch.ts










function dispatchChore(errand) {
    const { dispatches } = (0,approval_terms/* stageAt */.ek)(errand.terms, errand.stage);
    if (errand.decision.outcome !== 'approved' || dispatches.length === 0)
        return undefined;
    return {
        async run() {
            for (const [index, dispatch] of dispatches.entries())
                if (errand.holds({ outcome: 'approved' }))
                    await start(errand, dispatch, index);
        },
    };
}
/** At most once. The try is recorded first, so a later run knows that it may have gone out, and says so. */
async function start(errand, dispatch, index) {
    const { step, desk, scene } = errand;
    const what = (0,markdown/* code */.aY)(dispatch.workflow ?? dispatch.event ?? '');
    const started = `Started ${what}${dispatch.repo ? ` in ${(0,markdown/* code */.aY)(dispatch.repo)}` : ''}${index > 0 ? ' too' : ''}.`;
    const tries = errand.decision.dispatches?.[index] ?? 0;
    const countTo = (total) => errand.amend({ dispatches: Object.assign([...(errand.decision.dispatches ?? [])], { [index]: total }) });
    if (errand.decision.remarks?.includes(started))
        return;
    if (tries % 2 === 1)
        return doubt(errand, what, index);
    const { github, repo, own } = (0,reach/* placeOf */.$)(step, dispatch.repo);
    const inputs = (0,fields/* renderEach */.Gy)('dispatch inputs', dispatch.inputs, scene);
    const given = dispatch.ref === undefined ? undefined : (0,fields/* renderText */.S5)({ name: 'dispatch ref', text: dispatch.ref }, scene);
    const ref = dispatch.workflow &&
        (given ||
            (own && scene.tag) ||
            (await (0,lookup/* askFor */.dq)(github, (0,refs/* defaultBranchLookup */.WG)(repo), 'find the default branch')));
    countTo(tries + 1);
    await desk.save();
    // A run that claims after that write sees the try. One that claimed before it may be sending its own.
    if (!errand.holds({ outcome: 'approved' }))
        return;
    try {
        await sendDispatch(github, repo, { ...dispatch, ref, inputs });
    }
    catch (error) {
        if ((0,errors/* isUncertain */.cp)(error))
            return doubt(errand, what, index);
        countTo(tries + 2);
        throw error;
    }
    errand.remark(started);
}
async function doubt({ desk, step, terms, stage }, what, index) {
    const text = `Docket cannot tell whether ${what} was started, and will not risk starting it twice. Look under Actions, and start it by hand if it is not there.`;
    step.log.warning(text);
    const warning = () => (0,courtesies/* postOnce */.yn)(desk.request, desk.request.thread, 'notice', `dispatch:${stage}:${index}`, () => `> [!WARNING]\n> ${(0,words/* mention */.lE)(terms.requester)}, ${text}`);
    while (warning().length > 0)
        await desk.write(warning());
}

// EXTERNAL MODULE: ./src/jira/client.ts
var client = __webpack_require__(6253);
// EXTERNAL MODULE: ./src/jira/issues.ts
var issues = __webpack_require__(5194);
// EXTERNAL MODULE: ./src/actions/approval/jira.ts
var approval_jira = __webpack_require__(3511);
;// CONCATENATED MODULE: ./src/actions/approval/chores/fix-version.ts






function fixVersionChore(errand) {
    const { step, terms, stage, decision } = errand;
    const { jiraKeys: keys = [] } = terms;
    const wanted = decision.outcome === 'approved' && (0,approval_terms/* isLast */.NE)(terms, stage) && keys.length > 0;
    const jira = wanted && step.inputs.flag('jira_update_fix_version') !== false ? (0,approval_jira/* jiraOf */.i)(step)?.client : undefined;
    return (jira && {
        async run() {
            const { tag } = errand.scene;
            const name = (0,fields/* versionOf */.E4)(terms, tag);
            if (name === undefined)
                return;
            const refusals = await (0,issues/* addFixVersion */.fv)(jira, keys, name).catch((error) => {
                if (!(error instanceof client/* JiraError */.Dd))
                    throw error;
                return [error.message];
            });
            if (refusals.length > 0)
                errand.warn(`The Fix Version ${name} is not set on every Jira issue. ${(0,markdown/* series */.Ul)(refusals, 3)}`);
            else
                errand.remark(`Its Jira issues have the Fix Version ${(0,markdown/* code */.aY)(name)}.`);
        },
    });
}

// EXTERNAL MODULE: ./src/approval/question.ts
var question = __webpack_require__(3467);
// EXTERNAL MODULE: ./src/approval/state.ts
var state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
;// CONCATENATED MODULE: ./src/actions/approval/chores/held-run.ts






/** Passes the decision on to the run that made the request, where that waits on a native environment. */
function heldRunChore(errand) {
    const { step, terms, stage, decision } = errand;
    const token = step.inputs.text('environment_approval_token');
    const wanted = step.inputs.flag('approve_environment_deployment') ?? token !== undefined;
    if (!terms.holdsRun || !wanted || decision.releasedRun)
        return undefined;
    const github = token === undefined ? step.github : step.using(token);
    const approved = decision.outcome === 'approved';
    const named = (0,approval_terms/* environmentOf */.p7)(terms, stage);
    // Several stages may name one environment, and it waits for them all.
    if (approved && named !== undefined && (0,question/* stageFor */.UF)(terms, named) > stage)
        return undefined;
    async function review() {
        const waiting = await awaitedEnvironments(github, step.run.repo, terms.runId);
        // A request that names an environment speaks for no other, though its end is that of its later stages too.
        const isOwn = (name) => named === undefined ? (0,state/* isFinal */.dR)(terms, decision) : (0,thread/* sameLogin */.Up)(name, named);
        const environments = waiting.filter(({ name }) => isOwn(name) || (!approved && (0,question/* stageFor */.UF)(terms, name) > stage));
        if (environments.length === 0) {
            const others = waiting.length > 0 ? ` It waits on ${(0,markdown/* series */.Ul)(waiting.map(({ name }) => name))}.` : '';
            if (approved)
                step.log.warning(`Run ${terms.runId} does not wait on ${named ?? 'an environment'} now, so it was not released.${others}`);
            return;
        }
        const comment = `${errand.desk.request.thread.url} is ${decision.outcome}.`;
        await reviewRun(github, step.run.repo, terms.runId, {
            environments,
            state: approved ? 'approved' : 'rejected',
            comment,
        });
        if (approved)
            errand.amend({ releasedRun: true });
    }
    return { run: () => (approved ? review() : errand.attempt(review)) };
}

// EXTERNAL MODULE: ./src/approval/notices.ts
var notices = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/approval/release/strategy.ts
var release_strategy = __webpack_require__(4616);
// EXTERNAL MODULE: ./src/github/approval/pulls.ts
var approval_pulls = __webpack_require__(7151);
// EXTERNAL MODULE: ./src/github/approval/release-holders.ts
var release_holders = __webpack_require__(4424);
// EXTERNAL MODULE: ./src/github/effects.ts
var github_effects = __webpack_require__(597);
// EXTERNAL MODULE: ./src/actions/approval/request/placeholder.ts
var placeholder = __webpack_require__(7108);
;// CONCATENATED MODULE: ./src/actions/approval/chores/next-release.ts













/** Prepares the next release and tidies this one away, in that order: the next one's name is spelt as this one's is. */
function nextReleaseChore(errand) {
    const { terms, stage, decision, step } = errand;
    const strategy = terms.pipeline?.strategy;
    if (decision.outcome !== 'approved' || !(0,approval_terms/* isLast */.NE)(terms, stage) || !(strategy?.next ?? strategy?.cleanUp))
        return undefined;
    return {
        run: () => errand.attempt(async () => {
            const version = (0,fields/* versionOf */.E4)(terms, errand.scene.tag);
            if (version === undefined)
                return;
            const names = (0,release_strategy/* namesFor */.G)(terms, strategy, version);
            const holder = await (0,release_holders/* findHolder */.IL)(step.github, step.run.repo, strategy.type, names);
            const next = (0,release_strategy/* nextVersion */.y)(terms, strategy, version);
            if (next)
                await prepare(errand, strategy, next, Math.max(names.indexOf(holder?.name ?? ''), 0));
            if (holder && strategy.cleanUp)
                await tidy(errand, strategy, holder);
        }),
    };
}
async function prepare(errand, strategy, version, spelling) {
    const { github, run } = errand.step;
    const { type, baseBranch, next } = strategy;
    const names = (0,release_strategy/* namesFor */.G)(errand.terms, strategy, version);
    const existing = await (0,release_holders/* findHolder */.IL)(github, run.repo, type, names);
    const name = existing?.name ?? names[spelling] ?? '';
    if (type !== 'tag' && !existing) {
        const base = baseBranch ? `refs/heads/${baseBranch}` : 'HEAD';
        const [from = errand.terms.sha] = (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(run.repo, type === 'branch' ? [base] : []), 'read a branch')).values();
        await (0,release_holders/* createHolder */.pH)(github, run.repo, type, name, from);
    }
    const issue = next?.issue ? ` Its issue is #${await (0,placeholder/* openPlaceholder */.i)(errand.desk, version)}.` : '';
    const said = next?.comment && (0,notices/* noticeText */.ut)('auto_create.comment', next.comment, { ...errand.scene, version }).trim();
    errand.remark(`${said || `The next release is ${(0,markdown/* code */.aY)(version)}${type === 'tag' ? '' : `, with the ${type} ${(0,markdown/* code */.aY)(name)}`}.`}${issue}`);
}
async function tidy(errand, { type, pendingLabel = '' }, holder) {
    const { github, run } = errand.step;
    if (holder.milestone !== undefined)
        return (0,release_holders/* closeMilestone */.V$)(github, run.repo, holder.milestone);
    if (type === 'branch') {
        if (holder.sha === errand.terms.sha)
            await (0,refs/* deleteRef */.jq)(github, run.repo, `heads/${holder.name}`);
        else
            errand.warn(`The branch ${holder.name} is kept, because its head is not the commit that was approved.`);
        return;
    }
    const pulls = await (0,approval_pulls/* mergedWithLabel */.JQ)(github, run.repo, holder.name);
    // The release's own label goes last, since it is how a later run finds the pull request.
    const effects = pulls.flatMap((issue) => [pendingLabel, holder.name].flatMap((name) => issue.labels
        .filter((label) => (0,thread/* sameLogin */.Up)(label.name, name))
        .map((label) => ({ kind: 'unlabel', issue, label }))));
    for (const some of (0,graphql/* chunks */.VN)(effects, 40)) {
        const [refusal] = (await (0,github_effects/* applyEffects */.F)(github, some)).failed;
        if (refusal) {
            errand.warn(`${refusal.error.message} Removing labels from pull requests takes "pull-requests: write".`);
            return;
        }
    }
}

// EXTERNAL MODULE: ./src/actions/approval/chores/promote.ts + 1 modules
var promote = __webpack_require__(1658);
// EXTERNAL MODULE: ./src/actions/approval/chores/tag.ts
var tag = __webpack_require__(2718);
;// CONCATENATED MODULE: ./src/actions/approval/chores/index.ts







/** In order. What starts a deploy comes last, since it cannot be taken back. */
const CHORES = [
    tag/* tagChore */.I,
    deployment/* deploymentChore */.X4,
    fixVersionChore,
    promote/* promoteChore */.am,
    nextReleaseChore,
    heldRunChore,
    dispatchChore,
];
const choresOf = (errand) => CHORES.flatMap((chore) => chore(errand) ?? []);
/** Those that hang on a step's secrets, which the `check` that carried the decision out may have lacked. */
const choresWithSecrets = (errand) => [fixVersionChore, heldRunChore].flatMap((chore) => chore(errand) ?? []);


/***/ }),

/***/ 7571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ retire),
/* harmony export */   u: () => (/* binding */ respond)
/* harmony export */ });
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8333);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7466);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6569);
/* harmony import */ var _chores_errand_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5160);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(412);







/** Doubling from a second, these outlast a waiting `check`'s claim. */
const PAUSES = 6;
/**
 * Settles a request for a run that an event woke. `isOwn` tells a verdict that this very event brought about.
 * If a waiting `check` is carrying that one out, the run stands by, and then asks to report it.
 */
async function respond(desk, part, isOwn) {
    for (let pause = 0;; pause++) {
        await (0,_settle_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G)(desk, part);
        while (await volunteer(desk, isOwn))
            await (0,_settle_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G)(desk, part);
        if (pause === PAUSES || !isUnsettled(desk, isOwn))
            return;
        await desk.step.clock.sleep(_text_time_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2 * 2 ** pause);
        await desk.reload();
    }
}
const concerns = ({ request, step }, verdict, isOwn) => !request.state.terms.oneStep &&
    (isOwn(verdict) ||
        (verdict.reason === 'auto_approved' && (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .reporterOf */ .hw)(request, verdict.stage - 1) === step.run.job));
async function volunteer(desk, isOwn) {
    const unreported = (decision) => (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(decision) && !!(0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(desk.request, decision.stage).at(-1)?.quiet && !decision.reporters;
    const decision = desk.request.state.decisions.find((each) => unreported(each) && concerns(desk, each, isOwn));
    if (!decision)
        return false;
    const { choresWithSecrets } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(497), __webpack_require__.e(352)]).then(__webpack_require__.bind(__webpack_require__, 352));
    const errand = new _chores_errand_js__WEBPACK_IMPORTED_MODULE_5__/* .Errand */ .J(desk, decision.stage);
    for (const chore of choresWithSecrets(errand))
        await chore.run();
    errand.amend({ reporters: [desk.step.run.job] });
    await desk.save();
    return true;
}
/** A `check` is at work on this run's verdict, or another run's late claim stands over one that this run finished. */
function isUnsettled(desk, isOwn) {
    const { request, standing, step } = desk;
    const { verdict, stage, state } = standing;
    const quietly = verdict && !(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDone */ .$L)(state.decisions[stage]) && (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, stage).at(-1)?.quiet;
    const contested = state.decisions.some(({ stage, claims }) => claims.at(-1)?.job === step.run.job &&
        claims.at(-1)?.finished &&
        (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(request, stage).at(-1)?.job !== step.run.job);
    return contested || (!!quietly && concerns(desk, verdict, isOwn));
}
/** Closes an issue that two racing runs made twice. It takes no votes. */
async function retire(desk) {
    const text = `This repeats #${desk.twin ?? ''}, and takes no votes. Vote there.`;
    const effects = () => {
        const { thread: issue } = desk.request;
        return [
            ...(0,_approval_courtesies_js__WEBPACK_IMPORTED_MODULE_1__/* .postOnce */ .yn)(desk.request, issue, 'notice', 'duplicate', () => text),
            ...issue.labels
                .filter(({ name }) => name.startsWith('approval:'))
                .map((label) => ({ kind: 'unlabel', issue, label })),
            ...(issue.open ? [{ kind: 'close', issue, reason: 'not_planned' }] : []),
        ];
    };
    while (!desk.step.dryRun && desk.scribe.worthTrying(effects()).length > 0)
        await desk.write(desk.scribe.worthTrying(effects()));
    return (0,_step_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .h)('duplicate_request', text, { issue_number: desk.request.thread.number, decisions: '[]' });
}


/***/ }),

/***/ 3467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   S$: () => (/* binding */ deploysTo),
/* harmony export */   UF: () => (/* binding */ stageFor)
/* harmony export */ });
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2906);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);
/* harmony import */ var _text_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5582);



const same = (a, b) => a?.toLowerCase() === b.toLowerCase();
const deploysTo = (terms, stage, environment) => same((0,_terms_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentOf */ .p7)(terms, stage), environment) || (!terms.pipeline && same(terms.environment, environment));
/** The last stage that deploys to this environment, or -1. */
const stageFor = (terms, environment) => terms.stages.findLastIndex((_, stage) => deploysTo(terms, stage, environment));
/** Completes "The request …", if it is not the one asked about. `tag` is the one that it has been given. */
function mismatch(terms, { sha, workflow, environment, version }, tag) {
    if (sha !== undefined && !same(terms.sha, sha))
        return `is for the commit ${terms.sha.slice(0, 7)}`;
    if (workflow !== undefined && terms.workflow !== workflow)
        return `is for the workflow "${terms.workflow}"`;
    if (workflow !== undefined && terms.source !== 'default-branch' && terms.source !== 'config-repo')
        return `took its policy from its own ${terms.source}, which any branch can write`;
    if (environment !== undefined && stageFor(terms, environment) === -1)
        return `is not for "${environment}"`;
    if (version === undefined)
        return undefined;
    const own = (0,_text_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOf */ .E4)(terms, tag);
    if (own === undefined)
        return 'has no version';
    return (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, version) === (0,_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .bareVersion */ .D)(terms.tag, own)
        ? undefined
        : `is for the version ${own}`;
}


/***/ })

};
