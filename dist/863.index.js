export const id = 863;
export const ids = [863];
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

/***/ 4863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sweep: () => (/* binding */ sweep)
/* harmony export */ });
/* harmony import */ var _approval_claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(774);
/* harmony import */ var _approval_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5705);
/* harmony import */ var _approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4673);
/* harmony import */ var _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1023);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5039);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(703);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(912);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6590);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7466);
/* harmony import */ var _answer_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4413);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7546);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9868);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6788);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(412);
/* harmony import */ var _wake_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(7571);

















/** A vote this young still has its own run to come, and workflows deploy from that run. */
const OWN_RUN = 10 * _text_time_js__WEBPACK_IMPORTED_MODULE_9__/* .MINUTE */ .pY;
const sweep = async (step) => {
    const failures = [];
    const apart = async (number, work) => {
        try {
            return [await work()];
        }
        catch (error) {
            if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .H) || error.reason === 'bad_credentials')
                throw error;
            failures.push(new _text_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .H(error.reason, `#${number}: ${error.message}`));
            return [];
        }
    };
    const desks = await openAll(step, apart);
    const decided = [];
    for (const desk of desks) {
        await apart(desk.request.thread.number, () => moveAlong(desk));
        // A re-run reports again what its first attempt decided. A failure may have come after one stage was done.
        if (!step.dryRun)
            decided.push(...(0,_answer_js__WEBPACK_IMPORTED_MODULE_10__/* .reportedBy */ .Jb)(desk).map((decision) => ({ ...desk.request, decision })));
    }
    // A failed step would stop the jobs that deploy what it did decide.
    const [fatal] = decided.length === 0 ? failures : [];
    if (!fatal)
        for (const { message } of failures)
            step.log.warning(message);
    return {
        status: fatal ? 'error' : step.dryRun ? 'skipped' : 'swept',
        reason: fatal?.reason ?? (step.dryRun ? 'dry_run' : decided.length > 0 ? 'decided_some' : 'decided_none'),
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .paragraphs */ .qN)(`Looked at ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(desks.length, 'request')}, and made ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(decided.length, 'decision')}.`, decided
            .map(({ thread, state, decision }) => `- #${thread.number}: ${(0,_approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictText */ .nt)(state.terms, decision)}`)
            .join('\n')),
        outputs: {
            decisions: JSON.stringify(decided.map(({ thread, state, decision }) => (0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(thread, state, decision))),
        },
        failure: fatal && failures.map(({ message }) => message).join('\n'),
    };
};
/** Those labelled pending, and in case someone removed that label, those that changed last. */
async function openAll(step, apart) {
    const { github, run } = step;
    const rerun = run.attempt > 1;
    const found = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(github, {
        viewer: _github_lookup_js__WEBPACK_IMPORTED_MODULE_5__/* .viewer */ .lJ,
        labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .labelsLookup */ .w9)(run.repo, _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_LABELS */ .In),
        pending: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .threadsLookup */ .O4)(github, run.repo, { label: (0,_approval_upkeep_js__WEBPACK_IMPORTED_MODULE_3__/* .labelFor */ .gt)('pending') }),
        recent: (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .filteredLookup */ .Oq)(github, run.repo, { openOnly: !rerun }, rerun ? 100 : 50),
    }, { to: 'list the open requests' });
    const setting = { trust: step.trust(found.viewer), labels: found.labels };
    const strays = (0,_find_js__WEBPACK_IMPORTED_MODULE_13__/* .hinted */ .x_)(found.recent, setting.trust, (terms, { number, labels }) => !found.pending.some((thread) => thread.number === number) &&
        (rerun || !((0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_16__/* .isPlaceholder */ .wK)(terms) || labels.some((name) => _approval_upkeep_js__WEBPACK_IMPORTED_MODULE_3__/* .STATE_LABELS */ .In.includes(name)))));
    const requests = [];
    for (const thread of [...found.pending, ...(await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .readThreads */ ._f)(github, run.repo, strays))])
        requests.push(...(await apart(thread.number, () => (0,_find_js__WEBPACK_IMPORTED_MODULE_13__/* .filedIn */ .Kz)(step, thread, setting.trust))).filter((filed) => filed !== undefined));
    const subThreads = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_6__/* .readThreads */ ._f)(github, run.repo, requests.flatMap(_desk_js__WEBPACK_IMPORTED_MODULE_11__/* .subIssuesOf */ .S8));
    const cases = requests.map((filed) => ({ filed, request: (0,_desk_js__WEBPACK_IMPORTED_MODULE_11__/* .caseOf */ .KC)(step, filed, setting, subThreads) }));
    const finder = new _facts_js__WEBPACK_IMPORTED_MODULE_12__/* .FactFinder */ .V(step, setting.trust);
    const shared = await finder.find(cases.map(({ request }) => request)).catch((error) => {
        // What one request's guard asks for may be refused. Each then asks by itself.
        if (error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .H && ['missing_permission', 'state_unverified'].includes(error.reason))
            return undefined;
        throw error;
    });
    const desks = [];
    for (const { filed, request } of cases) {
        const open = async () => new _desk_js__WEBPACK_IMPORTED_MODULE_11__/* .Desk */ .gB(step, filed, (0,_facts_js__WEBPACK_IMPORTED_MODULE_12__/* .withFacts */ .Q)(request, shared ?? (await finder.find([request]))));
        desks.push(...(await apart(filed.thread.number, open)));
    }
    return desks.sort((a, b) => a.request.thread.number - b.request.thread.number);
}
async function moveAlong(desk) {
    const { step } = desk;
    const takes = ({ stage, cause, ending, approvals, override }) => {
        const votes = cause === 'docket' ? [] : [...approvals, ending ?? [], override ?? []].flat();
        const begun = (0,_approval_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .holdersOf */ .pW)(desk.request, stage).length > 0;
        return begun || votes.every(({ at }) => Date.parse(at) + OWN_RUN <= desk.request.now);
    };
    const part = { takes, nudges: true };
    if (desk.twin !== undefined)
        await (0,_wake_js__WEBPACK_IMPORTED_MODULE_15__/* .retire */ .S)(desk);
    else if (step.dryRun)
        (0,_answer_js__WEBPACK_IMPORTED_MODULE_10__/* .rehearse */ .Km)(desk, part);
    else if ((0,_settle_js__WEBPACK_IMPORTED_MODULE_14__/* .nextMove */ .l)(desk, part)) {
        // The list may be minutes old, and an earlier request of this sweep may have changed the facts.
        await desk.reload();
        await (0,_settle_js__WEBPACK_IMPORTED_MODULE_14__/* .settle */ .G)(desk, part);
    }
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
