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
// EXTERNAL MODULE: ./src/actions/step.ts + 2 modules
var actions_step = __webpack_require__(7002);
// EXTERNAL MODULE: ./src/actions/approval/caller.ts
var caller = __webpack_require__(2128);
// EXTERNAL MODULE: ./src/actions/approval/drive.ts
var drive = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/github/issue-index.ts
var issue_index = __webpack_require__(1889);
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
    const found = await (0,lookup/* ask */.kA)(github, { viewer: lookup/* viewer */.lJ, listing: (0,issues/* listingLookup */.du)(run.repo, 100) }, { to: 'list issues' });
    const trust = step.trust(found.viewer);
    const index = new issue_index/* IssueIndex */.O(github, run.repo, found.listing);
    await index.catchUp();
    let matches = [];
    const isAnswered = (terms) => matches.some((newer) => !WITHDRAWN.has(newer.status) && (0,identity/* asksAgain */.xg)(newer.terms, terms));
    for (let page = [...index.summaries]; page.length > 0;) {
        for (const summary of page) {
            const first = (0,find/* firstTermsIn */.H_)(summary, trust);
            // One that is not read cannot fail the step, even if its state cannot be verified.
            if (!first || !((0,approval_terms/* isPlaceholder */.wK)(first) || (mayMatch(first) && !isAnswered(first))))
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
        const goesOn = index.summaries.length < MAX_SEARCHED && Date.parse(page.at(-1)?.at ?? '') >= since;
        page = goesOn ? await index.older() : [];
    }
    const worst = matches.find(({ status }) => status !== 'approved' && status !== 'pending');
    return (worst ?? matches.find(({ status }) => status === 'pending') ?? matches[0])?.session;
}

// EXTERNAL MODULE: ./src/actions/approval/result.ts + 1 modules
var approval_result = __webpack_require__(4373);
// EXTERNAL MODULE: ./src/actions/approval/wait.ts + 1 modules
var wait = __webpack_require__(9083);
;// CONCATENATED MODULE: ./src/actions/approval/check.ts















/** For how many polls a `check` that cannot carry a verdict out gives another run the chance to. */
const GRACE = 3;
const check = async (step) => (0,approval_result/* failUnlessApproved */.yI)(step, await process(step));
async function process(step) {
    const { inputs, run, clock } = step;
    const waits = (inputs.flag('wait') ?? false) && !step.dryRun;
    if (waits)
        (0,wait/* waitInputs */.FG)(step);
    const named = { ...(await (0,caller/* namedBy */.T)(step)), sha: await commitOf(step), version: inputs.text('version') };
    const given = inputs.integer('issue_number');
    const number = given ?? (run.payload.issue?.pull_request ? undefined : run.payload.issue?.number);
    if (number === undefined && named.sha === undefined)
        throw (0,actions_inputs/* badInput */.AN)('issue_number', 'is missing. Give it, or give "sha" and "workflow" to have the request found.');
    let own = number === undefined ? undefined : await approval_session/* RequestSession */.e.open(step, number);
    if (own?.duplicateOf !== undefined)
        own = await approval_session/* RequestSession */.e.open(step, own.duplicateOf);
    if (!own && number !== undefined && (given !== undefined || named.sha === undefined))
        return (0,approval_result/* notARequest */.Eg)(number);
    const start = clock.now();
    const waited = new Set();
    for (;;) {
        const session = own ?? (await search(step, named));
        if (!session)
            return (0,actions_step/* skipped */.h)('no_matching_request', `No request among the newest ${MAX_SEARCHED} issues fits.`, {
                decisions: '[]',
            });
        const { number } = session.request.thread;
        if (!waits || waited.has(number))
            return standingOf(session, named);
        waited.add(number);
        const before = session.progress.phase;
        const end = await check_wait(session, named, start);
        const result = standingOf(session, named);
        if (end && result.status === 'pending')
            return (0,approval_result/* resultOf */.Bg)(session, { status: 'timeout', reason: end, decided: [] }, (0,wait/* endText */.Z4)(session, end));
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
function check_wait(session, named, start) {
    let polls = 0;
    let unable = false;
    return (0,wait/* waitOn */.bx)(session, start, async () => {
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
        return isAnswered() || polls > GRACE;
    });
}


/***/ }),

/***/ 9083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z4: () => (/* binding */ endText),
  FG: () => (/* binding */ waitInputs),
  bx: () => (/* binding */ waitOn)
});

// EXTERNAL MODULE: ./src/approval/feedback.ts
var feedback = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
;// CONCATENATED MODULE: ./src/github/approval/watch.ts
/** Tells when issues change, by conditional requests. One that finds no change costs no quota. */
class Watch {
    github;
    repo;
    etags = new Map();
    constructor(github, repo) {
        this.github = github;
        this.repo = repo;
    }
    /** True also the first time that an issue is asked about. */
    async changed(numbers) {
        let changed = false;
        for (const number of numbers) {
            const etag = this.etags.get(number);
            const headers = etag ? { 'if-none-match': etag } : {};
            const call = { to: `read #${number}`, needs: 'issues: read', headers };
            const reply = await this.github.send('GET /repos/{owner}/{repo}/issues/{number}', { ...this.repo, number }, call);
            if (reply.status === 304)
                continue;
            this.etags.set(number, reply.headers.etag);
            changed = true;
        }
        return changed;
    }
}

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/state/thread.ts
var thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/actions/inputs.ts
var actions_inputs = __webpack_require__(6982);
;// CONCATENATED MODULE: ./src/actions/approval/wait.ts







/** An edit or a new member of a team changes no ETag, so the request is read this often anyway. */
const MAX_READ_INTERVAL = 15 * time/* MINUTE */.pY;
/** How often to look at a hold that no clock ends, such as a freeze. */
const RECHECK = time/* MINUTE */.pY;
/** For how long GitHub may be down before the wait fails. */
const OUTAGE = 10 * time/* MINUTE */.pY;
/** Read before anything is written, so that a slip in one of them leaves nothing behind. */
function waitInputs({ inputs }) {
    const interval = inputs.duration('poll_interval') ?? 10 * time/* SECOND */.Z2;
    if (interval <= 0)
        throw (0,actions_inputs/* badInput */.AN)('poll_interval', 'must be above zero.');
    return { timeout: inputs.duration('timeout'), interval };
}
/** A hosted job ends after six hours, and its token with it. An App's token lasts for one. Each has a margin. */
function tokenLifetime({ run }, viewer) {
    const job = run.selfHosted ? 24 * time/* HOUR */.dp - 10 * time/* MINUTE */.pY : 6 * time/* HOUR */.dp - 10 * time/* MINUTE */.pY;
    if (viewer === 'github-actions[bot]')
        return job;
    return (0,thread/* isBot */.w2)({ login: viewer }) ? 55 * time/* MINUTE */.pY : run.selfHosted ? Infinity : job;
}
const endText = (session, end) => ({
    timed_out: `Waited for ${(0,time/* formatDuration */.a3)(waitInputs(session.step).timeout ?? session.request.state.terms.timeout)}.`,
    token_expiring: "The wait ended because the job's token is about to expire. Re-run the job to wait on.",
    job_cancelled: 'The job was cancelled.',
})[end];
/** Calls `isFinished` whenever the request may have changed, until it is true. The timeout runs from `start`. An idle poll uses no quota. */
async function waitOn(session, start, isFinished) {
    const { step } = session;
    const { clock } = step;
    const { timeout = session.request.state.terms.timeout, interval } = waitInputs(step);
    const life = tokenLifetime(step, session.request.trust.viewer);
    const until = start + Math.min(timeout, life);
    const watch = new Watch(step.github, step.run.repo);
    let answeredAt = clock.now();
    if (await isFinished())
        return undefined;
    for (let stale = false; !step.cancelled();) {
        await clock.sleep(Math.max(Math.min(interval, until - clock.now()), 0));
        if (step.cancelled())
            break;
        try {
            const { thread, state } = session.request;
            stale =
                (await watch.changed([thread.number, state.subIssues[session.progress.stage] ?? []].flat())) || stale;
            if (stale || isDue(session, clock.now()) || clock.now() >= until) {
                await session.reload(true);
                if (await isFinished())
                    return undefined;
            }
            [stale, answeredAt] = [false, clock.now()];
        }
        catch (error) {
            if (!(0,errors/* isUncertain */.cp)(error) || clock.now() > Math.min(answeredAt + OUTAGE, until))
                throw error;
            step.log.info(error.message);
            stale = true;
        }
        if (!stale && session.request.now >= until)
            return timeout <= life ? 'timed_out' : 'token_expiring';
    }
    return 'job_cancelled';
}
/** Whether time alone may have changed something. */
function isDue({ request, progress, writer }, now) {
    const { verdict, holds, deadline } = progress;
    const times = [
        request.now + MAX_READ_INTERVAL,
        deadline === undefined ? Infinity : Date.parse(deadline) + time/* SECOND */.Z2,
        ...holds.map(({ until }) => until ?? request.now + RECHECK),
    ];
    const due = (0,sync_issue/* worthTrying */.yO)(request.tried.givenUp, (0,feedback/* reminders */.O)({ ...request, now }, progress).map(({ effect }) => effect));
    return verdict !== undefined || (due.length > 0 && !writer.forbidden) || times.some((time) => now >= time);
}


/***/ })

};
