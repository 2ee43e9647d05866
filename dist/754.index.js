export const id = 754;
export const ids = [754];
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

/***/ 9754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   processComment: () => (/* binding */ processComment)
/* harmony export */ });
/* harmony import */ var _approval_speech_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5681);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7466);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6569);
/* harmony import */ var _answer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4413);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7546);
/* harmony import */ var _wake_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7571);







const processComment = async (step) => (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .insist */ .R6)(step, await process(step));
async function process(step) {
    const { issue } = step.run.payload;
    const number = step.inputs.integer('issue_number') ?? issue?.number;
    if (number === undefined)
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .skipped */ .h)('other_event', 'This event has no issue.', { decisions: '[]' });
    if (issue?.pull_request && issue.number === number)
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .notARequest */ .Eg)(number);
    const desk = await _desk_js__WEBPACK_IMPORTED_MODULE_5__/* .Desk */ .gB.open(step, number, heardBy(step));
    if (!desk)
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .notARequest */ .Eg)(number);
    if (desk.twin !== undefined)
        return (0,_wake_js__WEBPACK_IMPORTED_MODULE_6__/* .retire */ .S)(desk);
    for (let pause = 1; pause <= 2 && missesVote(desk); pause++) {
        await step.clock.sleep(pause * _text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2);
        await desk.reload();
    }
    const part = { takes: () => true };
    if (step.dryRun)
        return (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .rehearse */ .Km)(desk, part);
    await (0,_wake_js__WEBPACK_IMPORTED_MODULE_6__/* .respond */ .u)(desk, part, ({ order, cause }) => cause === 'comment' && order === desk.request.heard?.id);
    return (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .announce */ .iP)(desk, reasonFor(desk));
}
/** Only a new comment. An edit or a deletion is never a vote. */
function heardBy({ run: { event, payload } }) {
    const { action, comment, issue } = payload;
    if (event !== 'issue_comment' || action !== 'created' || !comment || !issue)
        return undefined;
    const { id, node_id: nodeId, body, user, created_at: at } = comment;
    const author = user && { login: user.login, id: user.id };
    return { kind: 'comment', id, nodeId, author, at, body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withLf */ .$)(body), reacted: [], issue: issue.number };
}
/** A read can be a moment behind the event. Or the comment is deleted, and will never show. */
function missesVote({ request: { heard, thread, subThreads, state }, standing }) {
    const where = [thread, ...subThreads.values()].find(({ number }) => number === heard?.issue);
    if (!heard || !where || standing.verdict || !(0,_approval_speech_js__WEBPACK_IMPORTED_MODULE_0__/* .speechOf */ .q)(heard.body, state.terms.voting))
        return false;
    return !where.log.some(({ id }) => typeof id === 'number' && id >= heard.id);
}
/** What became of this run's own comment, if it decided nothing. */
function reasonFor(desk) {
    const { tally, holds } = desk.standing;
    const ruling = tally?.judged.find(({ deed }) => deed.order === desk.request.heard?.id)?.ruling;
    if (ruling?.kind === 'refuse')
        return ruling.reason;
    if (ruling?.kind === 'revoke')
        return 'vote_revoked';
    return ruling?.kind === 'approve' && holds.length === 0 && tally?.doubted.length === 0
        ? 'vote_counted'
        : (0,_answer_js__WEBPACK_IMPORTED_MODULE_4__/* .whyPending */ .Ou)(desk);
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
