export const id = 191;
export const ids = [191];
export const modules = {

/***/ 4429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./src/approval/identity.ts
var identity = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
// EXTERNAL MODULE: ./src/actions/approval/caller.ts
var caller = __webpack_require__(2128);
// EXTERNAL MODULE: ./src/actions/approval/drive.ts
var drive = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/actions/run.ts
var actions_run = __webpack_require__(2074);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
// EXTERNAL MODULE: ./src/actions/approval/session.ts
var approval_session = __webpack_require__(295);
;// CONCATENATED MODULE: ./src/actions/approval/proof.ts








/** Finds the request that answers for a commit. */
/** How many of the newest issues are searched. */
const MAX_SEARCHED = 1000;
/** Nobody said no to these, so they do not undo an earlier approval of the same thing. */
const WITHDRAWN = new Set(['cancelled', 'expired', 'superseded']);
/**
 * Of requests that ask the same thing again, the newest that was not withdrawn speaks. Requests that ask different
 * things, such as two legs of a matrix, must all be approved, so one that is not speaks for them.
 * `statusOf` is unset for a request that does not match, and `mayMatch` spares reading most of those.
 */
async function requestFor(step, mayMatch, statusOf) {
    const { github, run } = step;
    const found = await (0,lookup/* ask */.kA)(github, { viewer: lookup/* viewer */.lJ, listing: (0,issues/* listingLookup */.du)(run.repo, 70) }, { to: 'list issues' });
    const trust = step.trust(found.viewer);
    const unlisted = await (0,lookup/* askFor */.dq)(github, (0,issues/* unlistedLookup */.pU)(github, run.repo, found.listing), 'look for the newest issues');
    let page = [...unlisted.issues.toReversed(), ...found.listing.issues];
    let { cursor } = found.listing;
    let matches = [];
    const isAnswered = (terms) => matches.some((newer) => !WITHDRAWN.has(newer.status) && (0,identity/* asksAgain */.xg)(newer.terms, terms));
    for (let searched = page.length;; searched += page.length) {
        // An issue that began as a planned release may since have been given any commit.
        const planned = await (0,find/* worthOpening */.lU)(step, (0,find/* candidates */.Xi)(page, trust, approval_terms/* isPlaceholder */.wK), trust, ({ terms }) => (0,approval_terms/* isPlaceholder */.wK)(terms) || mayMatch(terms));
        for (const summary of page) {
            const first = (0,find/* firstTermsIn */.H_)(summary, trust);
            // One that is not read cannot fail the step, even if its state cannot be verified.
            if (!first ||
                !((0,approval_terms/* isPlaceholder */.wK)(first) ? planned.includes(summary.number) : mayMatch(first) && !isAnswered(first)))
                continue;
            const session = await approval_session/* RequestSession */.e.open(step, summary.number);
            const status = session && session.duplicateOf === undefined ? statusOf(session) : undefined;
            const terms = session?.request.state.terms;
            if (!session || !terms || !status || isAnswered(terms))
                continue;
            if (status === 'superseded' && matches.some((newer) => (0,identity/* replaces */.gx)(newer.terms, terms)))
                continue;
            const others = matches.filter((newer) => !(0,identity/* asksAgain */.xg)(newer.terms, terms));
            if (!WITHDRAWN.has(status) || others.length === matches.length)
                matches = [...others, { session, terms, status }];
        }
        // The requests of one run are no further apart than a run and its re-runs can last.
        const since = matches[0] ? Date.parse(matches[0].session.request.thread.at) - actions_run/* RERUN_SPAN */.C : 0;
        if (cursor === undefined || searched >= MAX_SEARCHED || Date.parse(page.at(-1)?.at ?? '') < since)
            break;
        const older = (0,issue_lists/* summariesLookup */.bz)(run.repo, { size: Math.min(100, MAX_SEARCHED - searched), cursor });
        ({ issues: page, cursor } = await (0,lookup/* askFor */.dq)(github, older, 'list issues'));
    }
    const worst = matches.find(({ status }) => status !== 'approved' && status !== 'pending');
    return (worst ?? matches.find(({ status }) => status === 'pending') ?? matches[0])?.session;
}

// EXTERNAL MODULE: ./src/actions/approval/result.ts + 1 modules
var approval_result = __webpack_require__(4373);
// EXTERNAL MODULE: ./src/actions/approval/wait.ts
var approval_wait = __webpack_require__(9334);
// EXTERNAL MODULE: ./src/actions/approval/watch.ts + 1 modules
var watch = __webpack_require__(5988);
;// CONCATENATED MODULE: ./src/actions/approval/check.ts
















const check = async (step) => (0,approval_result/* failUnlessApproved */.yI)(step, await process(step));
async function process(step) {
    const { inputs, run } = step;
    const waits = (inputs.flag('wait') ?? false) && !step.dryRun;
    const wait = new approval_wait/* Wait */.sn(step, waits);
    const sha = await wait.outlast(() => commitOf(step));
    const named = { ...(await (0,caller/* namedBy */.T)(step)), sha, version: inputs.text('version') };
    const given = inputs.integer('issue_number');
    const number = given ?? (run.payload.issue?.pull_request ? undefined : run.payload.issue?.number);
    if (number === undefined && named.sha === undefined)
        throw (0,actions_inputs/* badInput */.AN)('issue_number', 'is missing. Give it, or give "sha" and "workflow" to have the request found.');
    const open = (issue) => wait.outlast(() => approval_session/* RequestSession */.e.open(step, issue));
    let own = number === undefined ? undefined : await open(number);
    if (own?.duplicateOf !== undefined)
        own = await open(own.duplicateOf);
    if (!own && number !== undefined && (given !== undefined || named.sha === undefined))
        return (0,approval_result/* notARequest */.Eg)(number);
    const waited = new Set();
    for (;;) {
        const session = own ?? (await wait.outlast(() => search(step, named)));
        if (!session)
            return (0,actions_step/* skipped */.h)('no_matching_request', `No request among the newest ${MAX_SEARCHED} issues fits.`, {
                decisions: '[]',
            });
        const { number } = session.request.thread;
        if (!waits || waited.has(number))
            return standingOf(session, named);
        waited.add(number);
        const before = session.progress.phase;
        const end = await waitForAnswer(wait, session, named);
        const result = standingOf(session, named);
        if (end && result.status === 'pending')
            return (0,approval_result/* resultOf */.Bg)(session, { status: 'timeout', reason: end, decided: [] }, wait.textOf(end));
        // Once one of a commit's requests is decided, another may be the one to answer for it.
        if (own || before === 'done')
            return result;
    }
}
/** A short hash or a ref is resolved, never matched by its start. */
async function commitOf({ inputs, github, run }) {
    const given = inputs.text('sha');
    const short = given === undefined || /^[\da-f]{40}$/i.test(given) ? [] : [given];
    const [sha = given] = (await (0,lookup/* askFor */.dq)(github, (0,refs/* commitsLookup */.rK)(run.repo, short), 'find the commit')).values();
    return sha;
}
/** As a proof of a workflow, only a policy from the default branch or `config_repo` will do. */
const differenceOf = (terms, named, tag) => (0,identity/* mismatch */.J4)(terms, named, tag) ??
    (named.workflow === undefined || (0,identity/* hasReviewedPolicy */.C8)(terms) ? undefined : (0,caller/* unreviewedText */.y_)(terms));
/** The step as one that asks about a stage, or else how the request differs. A placeholder fits until it is filled. */
function callerFor({ step, request: { state } }, named, role) {
    const { terms } = state;
    const { sha, environment } = named;
    const upTo = (last) => ({
        role,
        job: (0,caller/* jobOf */.Zw)(step),
        stages: [...terms.stages.keys()].slice(0, last + 1),
    });
    if ((0,approval_terms/* isPlaceholder */.wK)(terms))
        return sha === undefined ? upTo(0) : 'is only planned';
    const differs = differenceOf(terms, named, (0,approval_state/* tagOf */.cO)(state));
    if (differs)
        return differs;
    const stage = (0,caller/* namedStage */.eI)(step, terms) ??
        (environment === undefined ? terms.stages.length - 1 : (0,identity/* stageFor */.UF)(terms, environment));
    return environment === undefined || (0,identity/* deploysTo */.S$)(terms, stage, environment)
        ? upTo(stage)
        : `is not for "${environment}" at that stage`;
}
const search = (step, named) => requestFor(step, 
// An issue's first text does not have the version that Docket chose for its tag.
(terms) => !differenceOf(terms, { ...named, version: terms.version && named.version }), (session) => {
    const { state } = session.request;
    if ((0,approval_terms/* isPlaceholder */.wK)(state.terms) || differenceOf(state.terms, named, (0,approval_state/* tagOf */.cO)(state)))
        return undefined;
    return standingOf(session, named).status;
});
function standingOf(session, named) {
    const caller = callerFor(session, named, 'observer');
    if (typeof caller === 'string')
        return (0,approval_result/* resultOf */.Bg)(session, { status: 'skipped', reason: 'request_mismatch', decided: [] }, `The request ${(0,markdown/* plain */.pj)(caller)}.`);
    const answer = (0,approval_result/* answerFor */.u3)(session, caller);
    const unrecorded = answer.status === 'pending' && session.progress.phase === 'decided';
    const lead = 'No run has recorded this yet. The next process-comment or sweep will, or a check with "wait: true" and "issues: write".';
    return (0,approval_result/* resultOf */.Bg)(session, answer, unrecorded ? lead : undefined);
}
function waitForAnswer(wait, session, named) {
    let polls = 0;
    let unable = false;
    return wait.until(session, async () => {
        const caller = callerFor(session, named, 'waiter');
        if (typeof caller === 'string')
            return true;
        const isAnswered = () => (0,approval_state/* isOver */.PU)(session.request.state) || (0,approval_state/* isDone */.$L)(session.request.state.decisions[caller.stages.length - 1]);
        if (!isAnswered() && !session.writer.forbidden)
            await (0,drive/* drive */.r)(session, caller).catch((error) => {
                if (!(0,errors/* hasStatus */.Ro)(error, 403) || error.reason !== 'missing_permission')
                    throw error;
                session.step.log.info(`${error.message} That is left to another run.`);
                unable = true;
            });
        const stuck = unable && session.progress.phase === 'decided' && (0,approval_result/* answerFor */.u3)(session, caller).status !== 'pending';
        polls = stuck ? polls + 1 : 0;
        return isAnswered() || polls >= watch/* GRACE */.Z;
    });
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


/***/ })

};
