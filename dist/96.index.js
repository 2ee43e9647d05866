export const id = 96;
export const ids = [96];
export const modules = {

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

/***/ 4096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  closeIssue: () => (/* binding */ closeIssue)
});

// EXTERNAL MODULE: ./src/state/thread.ts
var state_thread = __webpack_require__(4233);
// EXTERNAL MODULE: ./src/state/trust.ts
var trust = __webpack_require__(4715);
// EXTERNAL MODULE: ./src/approval/case.ts
var approval_case = __webpack_require__(7407);
// EXTERNAL MODULE: ./src/approval/judge.ts + 1 modules
var judge = __webpack_require__(4033);
// EXTERNAL MODULE: ./src/approval/upkeep.ts
var upkeep = __webpack_require__(1023);
;// CONCATENATED MODULE: ./src/approval/closing.ts





/** Whether `on_closed` is due: the first thing that happened after the decision is a close by someone entitled to it. */
function isClosedByHand(request) {
    const { state, thread } = request;
    const stage = (0,approval_case/* currentStage */.aY)(state);
    const decision = state.decisions[stage];
    const { deleteTag, comment } = state.terms.onClosed;
    if (!decision || !(0,approval_case/* isOver */.PU)(state) || state.closed || (!deleteTag && comment === undefined))
        return false;
    const [event, ...later] = (0,upkeep/* eventsAfter */.qV)(thread, decision);
    if (event?.kind !== 'close' || event.indirect || !event.actor || later.length > 0)
        return false;
    // With a person's token, Docket's own close looks like that person's.
    const byDocket = (0,state_thread/* isBot */.w2)(event.actor) || (0,trust/* trusts */.i)(request.trust, event.actor);
    return !byDocket && new judge/* Judge */.I(request, stage).mayClose(event.actor);
}

// EXTERNAL MODULE: ./src/approval/courtesies.ts
var courtesies = __webpack_require__(8333);
// EXTERNAL MODULE: ./src/approval/notices.ts
var notices = __webpack_require__(8194);
// EXTERNAL MODULE: ./src/approval/tags.ts
var tags = __webpack_require__(2906);
// EXTERNAL MODULE: ./src/github/approval/refs.ts
var refs = __webpack_require__(1425);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/repo-parts.ts
var repo_parts = __webpack_require__(9320);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/step.ts + 3 modules
var actions_step = __webpack_require__(6569);
// EXTERNAL MODULE: ./src/actions/approval/answer.ts
var answer = __webpack_require__(4413);
// EXTERNAL MODULE: ./src/actions/approval/desk.ts
var approval_desk = __webpack_require__(7546);
// EXTERNAL MODULE: ./src/actions/approval/settle.ts
var settle = __webpack_require__(412);
// EXTERNAL MODULE: ./src/actions/approval/wake.ts
var wake = __webpack_require__(7571);
;// CONCATENATED MODULE: ./src/actions/approval/close-issue.ts













/** A verdict that a comment brought about is left to that comment's run, which is where workflows deploy. */
const PART = {
    takes: ({ cause, outcome }) => cause === 'close' || (cause === 'docket' && outcome !== 'approved'),
};
const closeIssue = async (step) => {
    const { inputs, run } = step;
    const action = (inputs.text('issue_action') ??
        inputs.text('event_action') ??
        run.payload.action ??
        'closed').toLowerCase();
    const number = inputs.integer('issue_number') ?? run.payload.issue?.number;
    if (number === undefined || (action !== 'closed' && action !== 'reopened'))
        return (0,answer/* insist */.R6)(step, (0,actions_step/* skipped */.h)('other_event', 'This event closes or reopens no issue.', { decisions: '[]' }));
    const desk = await approval_desk/* Desk */.gB.open(step, number);
    if (!desk)
        return (0,answer/* insist */.R6)(step, (0,answer/* notARequest */.Eg)(number));
    const result = desk.twin === undefined ? await handle(desk, number) : await (0,wake/* retire */.S)(desk);
    const parent = desk.request.thread.number;
    return (0,answer/* insist */.R6)(step, parent === number ? result : { ...result, outputs: { ...result.outputs, parent_issue_number: parent } });
};
async function handle(desk, number) {
    const { step } = desk;
    if (step.dryRun)
        return isClosedByHand(desk.request) ? (0,answer/* dryRun */.PA)(step, ['run on_closed']) : (0,answer/* rehearse */.Km)(desk, PART);
    const isOwn = ({ cause, ending, approvals }) => cause === 'close' && (ending ?? approvals.at(-1))?.by.id === step.run.payload.sender?.id;
    await (0,wake/* respond */.u)(desk, PART, isOwn);
    if (isClosedByHand(desk.request))
        await runOnClosed(desk);
    const { closed } = desk.request.state;
    if (closed?.job === step.run.job) {
        const { deletedTag } = closed;
        const lead = deletedTag && `The tag ${(0,markdown/* code */.aY)(deletedTag)} is deleted.`;
        const result = (0,answer/* say */.cv)(desk, {
            status: deletedTag ? 'tag_deleted' : 'skipped',
            reason: 'closed_after_decision',
            lead,
        });
        return { ...result, outputs: { ...result.outputs, tag_deleted: deletedTag } };
    }
    const ruling = desk.standing.tally?.judged.findLast(({ deed }) => deed.close && deed.thread.number === number)?.ruling;
    const undone = ruling?.kind === 'refuse' ? ruling.reason : ruling?.kind === 'approve' ? 'vote_counted' : undefined;
    return (0,answer/* announce */.iP)(desk, desk.standing.holds.length > 0 ? (0,answer/* whyPending */.Ou)(desk) : undone);
}
/** Only a tag that Docket made for this request is deleted, never one that it found or that has been replaced. */
async function runOnClosed(desk) {
    const { github, run } = desk.step;
    const { state, thread } = desk.request;
    const { deleteTag, comment } = state.terms.onClosed;
    const name = deleteTag ? state.decisions.find(({ tag }) => tag?.made)?.tag?.name : undefined;
    const [tag] = name === undefined ? [] : await (0,lookup/* askFor */.dq)(github, (0,repo_parts/* inRepo */.u)(run.repo, (0,refs/* tagPart */.wg)(name)), 'read the tag');
    const replaced = tag && !(0,tags/* isMadeFor */.pb)(tag, thread.number);
    if (tag && !replaced)
        await (0,refs/* deleteRef */.jq)(github, run.repo, `tags/${tag.name}`);
    const deletedTag = replaced ? undefined : name;
    const [text = ''] = state.decisions
        .slice(-1)
        .map((last) => comment
        ? (0,notices/* noticeText */.ut)('on_closed.comment', comment, (0,notices/* sceneOf */.cO)(desk.request, last))
        : deletedTag && `Deleted the tag ${(0,markdown/* code */.aY)(deletedTag)}.`);
    desk.remember({ ...state, closed: { job: run.job, deletedTag } });
    const effects = () => [
        ...(text.trim() ? (0,courtesies/* postOnce */.yn)(desk.request, desk.request.thread, 'notice', 'closed', () => text) : []),
        ...desk.checkpoint(),
    ];
    while (effects().length > 0)
        await desk.write(effects());
    await (0,settle/* settle */.G)(desk, PART);
}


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


/***/ })

};
