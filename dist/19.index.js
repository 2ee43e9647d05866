export const id = 19;
export const ids = [19];
export const modules = {

/***/ 4019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _approval_case_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7407);
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(774);
/* harmony import */ var _approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5705);
/* harmony import */ var _approval_question_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3467);
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4246);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(912);
/* harmony import */ var _github_approval_refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1425);
/* harmony import */ var _github_catalogue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8738);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3116);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5039);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(703);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6590);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6982);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6569);
/* harmony import */ var _answer_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4413);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(7546);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(6788);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(412);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(4997);
/* harmony import */ var _wait_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(9083);






















/** How many of the newest issues are searched for a commit's request. */
const MAX_SEARCHED = 1000;
/** For how many polls a `check` that cannot carry a verdict out gives another run the chance to. */
const GRACE = 3;
const check = async (step) => (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .insist */ .R6)(step, await answer(step));
async function answer(step) {
    const { inputs, run } = step;
    const waits = (inputs.flag('wait') ?? false) && !step.dryRun;
    if (waits)
        (0,_wait_js__WEBPACK_IMPORTED_MODULE_20__/* .waitInputs */ .FG)(step);
    const question = await questionOf(step);
    const given = inputs.integer('issue_number');
    const number = given ?? (run.payload.issue?.pull_request ? undefined : run.payload.issue?.number);
    if (number === undefined && question.sha === undefined)
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_13__/* .badInput */ .AN)('issue_number', 'is missing. Give it, or give "sha" and "workflow" to have the request found.');
    let desk = number === undefined ? undefined : await _desk_js__WEBPACK_IMPORTED_MODULE_16__/* .Desk */ .gB.open(step, number);
    if (desk?.twin !== undefined)
        desk = await _desk_js__WEBPACK_IMPORTED_MODULE_16__/* .Desk */ .gB.open(step, desk.twin);
    if (!desk && number !== undefined && (given !== undefined || question.sha === undefined))
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .notARequest */ .Eg)(number);
    desk ??= await search(step, question);
    if (!desk)
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_14__/* .skipped */ .h)('no_matching_request', `No request among the newest ${MAX_SEARCHED} issues fits.`, {
            decisions: '[]',
        });
    return waits ? wait(desk, question) : standingOn(desk, question);
}
/** The stage that is asked about, or how the request differs. A placeholder is asked again once it is filled. */
function stageAsked({ step, request: { state } }, question) {
    const { terms } = state;
    const { sha, environment } = question;
    if ((0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_21__/* .isPlaceholder */ .wK)(terms))
        return sha === undefined ? 0 : { differs: 'is only planned' };
    const differs = (0,_approval_question_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatch */ .J4)(terms, question, (0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .tagOf */ .cO)(state));
    if (differs)
        return { differs };
    const named = (0,_stage_js__WEBPACK_IMPORTED_MODULE_19__/* .namedStage */ .e)(step, terms);
    if (environment === undefined)
        return named ?? terms.stages.length - 1;
    const stage = named ?? (0,_approval_question_js__WEBPACK_IMPORTED_MODULE_3__/* .stageFor */ .UF)(terms, environment);
    return (0,_approval_question_js__WEBPACK_IMPORTED_MODULE_3__/* .deploysTo */ .S$)(terms, stage, environment)
        ? stage
        : { differs: `is not for "${environment}" at that stage` };
}
/** A short hash or a ref is resolved, never matched by its start. */
async function questionOf({ inputs, github, run }) {
    const given = inputs.text('sha');
    const short = given === undefined || /^[\da-f]{40}$/i.test(given) ? [] : [given];
    const [sha = given] = (await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .askFor */ .dq)(github, (0,_github_approval_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .commitsLookup */ .rK)(run.repo, short), 'find the commit')).values();
    return {
        sha,
        workflow: inputs.text('workflow'),
        environment: inputs.text('environment'),
        version: inputs.text('version'),
    };
}
async function search(step, question) {
    const found = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .ask */ .kA)(step.github, { viewer: _github_lookup_js__WEBPACK_IMPORTED_MODULE_9__/* .viewer */ .lJ, listing: (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_8__/* .listingLookup */ .du)(step.run.repo, 100) }, { to: 'list issues' });
    const trust = step.trust(found.viewer);
    const catalogue = new _github_catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .Catalogue */ .Q(step.github, step.run.repo, found.listing);
    await catalogue.catchUp();
    // An issue's first text has neither a placeholder's commit nor a version that Docket chose.
    const mayFit = (terms) => (0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_21__/* .isPlaceholder */ .wK)(terms) || !(0,_approval_question_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatch */ .J4)(terms, { ...question, version: terms.version && question.version });
    for (let page = catalogue.glimpses; page.length > 0;) {
        // One at a time, since an older request that cannot be verified must not hide a newer one.
        for (const thread of await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_10__/* .readThreads */ ._f)(step.github, step.run.repo, (0,_find_js__WEBPACK_IMPORTED_MODULE_17__/* .hinted */ .x_)(page, trust, mayFit))) {
            const { state, twin } = (await (0,_find_js__WEBPACK_IMPORTED_MODULE_17__/* .filedIn */ .Kz)(step, thread, trust)) ?? {};
            if (state && twin === undefined && !(0,_approval_question_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatch */ .J4)(state.terms, question, (0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .tagOf */ .cO)(state)))
                return _desk_js__WEBPACK_IMPORTED_MODULE_16__/* .Desk */ .gB.open(step, thread.number);
        }
        page = catalogue.glimpses.length < MAX_SEARCHED ? await catalogue.older() : [];
    }
    return undefined;
}
/** A sub-issue is read after its parent, so a vote there may follow a denial that the parent did not show yet. */
async function confirm(desk) {
    const unrecorded = () => {
        const { verdict, tally, stage } = desk.standing;
        const split = tally && desk.request.subThreads.has(stage);
        return split && verdict?.outcome === 'approved' ? verdict.order : undefined;
    };
    for (let seen; unrecorded() !== undefined && unrecorded() !== seen;) {
        seen = unrecorded();
        await desk.reload();
    }
}
/** A decision whose effect has failed is not an answer yet. */
async function standingOn(desk, question) {
    await confirm(desk);
    const stage = stageAsked(desk, question);
    if (typeof stage !== 'number')
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .say */ .cv)(desk, {
            status: 'skipped',
            reason: 'request_mismatch',
            lead: `The request ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_12__/* .plain */ .pj)(stage.differs)}.`,
        });
    const { state, verdict, stage: open } = desk.standing;
    const about = stage < open
        ? state.decisions[stage]
        : stage === open || verdict?.outcome !== 'approved'
            ? verdict
            : undefined;
    const recorded = about && state.decisions[about.stage];
    if (!about || (about.outcome === 'approved' && recorded?.fault))
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .say */ .cv)(desk, { status: 'pending', reason: (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .whyPending */ .Ou)(desk) });
    if (state.closed?.deletedTag)
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .say */ .cv)(desk, { status: 'tag_deleted', reason: 'closed_after_decision', about });
    const reason = about.outcome === 'approved' && !(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isDone */ .$L)(recorded) ? 'not_carried_out' : about.reason;
    return (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .say */ .cv)(desk, { status: about.outcome, reason, about });
}
async function wait(desk, question) {
    let unable;
    let polls = 0;
    const end = await (0,_wait_js__WEBPACK_IMPORTED_MODULE_20__/* .waitOn */ .bx)(desk, async () => {
        const stage = stageAsked(desk, question);
        if (typeof stage !== 'number')
            return true;
        const answered = () => (0,_approval_case_js__WEBPACK_IMPORTED_MODULE_0__/* .isOver */ .PU)(desk.request.state) || (0,_approval_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isDone */ .$L)(desk.request.state.decisions[stage]);
        if (!answered() && !desk.scribe.forbidden) {
            const part = { takes: () => !unable, quiet: true, nudges: true };
            await (0,_settle_js__WEBPACK_IMPORTED_MODULE_18__/* .settle */ .G)(desk, part).catch((error) => {
                if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .hasStatus */ .Ro)(error, 403) || error.reason !== 'missing_permission')
                    throw error;
                desk.step.log.info(`${error.message} That is left to another run.`);
                unable = error;
            });
        }
        const { verdict, stage: open, state } = desk.standing;
        const stuck = unable && verdict && !state.decisions[open]?.fault && (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .holdersOf */ .pW)(desk.request, open).length === 0;
        polls = stuck && (open === stage || verdict.outcome !== 'approved') ? polls + 1 : 0;
        return answered() || polls > GRACE;
    });
    const result = await standingOn(desk, question);
    return end && result.status === 'pending'
        ? (0,_answer_js__WEBPACK_IMPORTED_MODULE_15__/* .say */ .cv)(desk, { status: 'timeout', reason: end, lead: (0,_wait_js__WEBPACK_IMPORTED_MODULE_20__/* .endText */ .Z4)(desk, end) })
        : result;
}


/***/ }),

/***/ 4997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ namedStage)
/* harmony export */ });
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6982);

/** The stage that the `stage` input names. */
function namedStage({ inputs }, terms) {
    if (!terms.pipeline && inputs.text('stage'))
        throw (0,_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .badInput */ .AN)('stage', 'is set, but this request has no stages. Remove it.');
    const names = terms.stages.map(({ name }) => name.toLowerCase());
    const name = inputs.choice('stage', names);
    return name === undefined ? undefined : names.indexOf(name);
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

// EXTERNAL MODULE: ./src/approval/courtesies.ts
var courtesies = __webpack_require__(8333);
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
const BACKSTOP = 15 * time/* MINUTE */.pY;
/** How often to look at what a hold without an end waits for. */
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
function lifeOf({ run }, viewer) {
    const job = run.selfHosted ? 24 * time/* HOUR */.dp - 10 * time/* MINUTE */.pY : 6 * time/* HOUR */.dp - 10 * time/* MINUTE */.pY;
    if (viewer === 'github-actions[bot]')
        return job;
    return (0,thread/* isBot */.w2)({ login: viewer }) ? 55 * time/* MINUTE */.pY : run.selfHosted ? Infinity : job;
}
const endText = (desk, end) => ({
    timed_out: `Waited for ${(0,time/* formatDuration */.a3)(waitInputs(desk.step).timeout ?? desk.request.state.terms.timeout)}.`,
    token_expiring: "The wait ended because the job's token is about to expire. Re-run the job to wait on.",
    job_cancelled: 'The job was cancelled.',
})[end];
/** Calls `attend` whenever the request may have changed, until it says that it is done. An idle poll uses no quota. */
async function waitOn(desk, attend) {
    const { step } = desk;
    const { clock } = step;
    const { timeout = desk.request.state.terms.timeout, interval } = waitInputs(step);
    const life = lifeOf(step, desk.request.trust.viewer);
    const until = clock.now() + Math.min(timeout, life);
    const watch = new Watch(step.github, step.run.repo);
    let answeredAt = clock.now();
    if (await attend())
        return undefined;
    for (let stale = false; !step.cancelled();) {
        await clock.sleep(Math.max(Math.min(interval, until - clock.now()), 0));
        if (step.cancelled())
            break;
        try {
            const { thread, state } = desk.request;
            stale =
                (await watch.changed([thread.number, state.subIssues[desk.standing.stage] ?? []].flat())) || stale;
            if (stale || isDue(desk, clock.now()) || clock.now() >= until) {
                await desk.reload(true);
                if (await attend())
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
        if (!stale && desk.request.now >= until)
            return timeout <= life ? 'timed_out' : 'token_expiring';
    }
    return 'job_cancelled';
}
/** Whether time alone may have changed something. */
function isDue({ request, standing, scribe }, now) {
    const { verdict, holds, deadline } = standing;
    const times = [
        request.now + BACKSTOP,
        deadline === undefined ? Infinity : Date.parse(deadline) + time/* SECOND */.Z2,
        ...holds.map(({ until }) => until ?? request.now + RECHECK),
    ];
    const nudging = scribe.worthTrying((0,courtesies/* nudges */.XZ)({ ...request, now }, standing).map(({ effect }) => effect));
    return (verdict !== undefined || (nudging.length > 0 && !scribe.forbidden) || times.some((time) => now >= time));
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
