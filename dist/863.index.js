export const id = 863;
export const ids = [863];
export const modules = {

/***/ 2834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ closeDuplicate)
/* harmony export */ });
/* harmony import */ var _state_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8839);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5999);


/** Closes an issue that two racing runs made twice. It takes no votes. */
async function closeDuplicate(session) {
    const text = `This repeats #${session.duplicateOf ?? ''}, and takes no votes. Vote there.`;
    if (!session.step.dryRun)
        await session.apply(({ thread: issue, trust }) => [
            ...(0,_state_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .postOnce */ .yn)(trust, issue, 'notice', 'duplicate', () => text),
            ...issue.labels
                .filter(({ name }) => name.startsWith('approval:'))
                .map((label) => ({ kind: 'unlabel', issue, label })),
            ...(issue.open ? [{ kind: 'close', issue, reason: 'not_planned' }] : []),
        ]);
    return (0,_step_js__WEBPACK_IMPORTED_MODULE_1__/* .skipped */ .h)('duplicate_request', text, { issue_number: session.request.thread.number, decisions: '[]' });
}


/***/ }),

/***/ 4863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sweep: () => (/* binding */ sweep)
/* harmony export */ });
/* harmony import */ var _approval_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5705);
/* harmony import */ var _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46);
/* harmony import */ var _approval_terms_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(912);
/* harmony import */ var _approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4673);
/* harmony import */ var _github_issue_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8292);
/* harmony import */ var _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3013);
/* harmony import */ var _github_thread_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(703);
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1697);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6590);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2128);
/* harmony import */ var _drive_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5799);
/* harmony import */ var _duplicate_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2834);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3434);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6788);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4373);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(295);
















const sweep = async (step) => {
    const failures = [];
    const isolated = async (number, work) => {
        try {
            return [await work()];
        }
        catch (error) {
            if (!(error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .H) || error.reason === 'bad_credentials')
                throw error;
            failures.push(new _text_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .H(error.reason, `#${number}: ${error.message}`));
            return [];
        }
    };
    const named = await (0,_caller_js__WEBPACK_IMPORTED_MODULE_8__/* .namedBy */ .T)(step);
    const sessions = await openAll(step, named, isolated);
    const decided = [];
    for (const listed of sessions) {
        const caller = (0,_caller_js__WEBPACK_IMPORTED_MODULE_8__/* .callerOf */ .$U)(listed, 'sweep', named);
        const { number } = listed.request.thread;
        let session = listed;
        await isolated(number, async () => {
            if (listed.duplicateOf !== undefined)
                await (0,_duplicate_js__WEBPACK_IMPORTED_MODULE_10__/* .closeDuplicate */ .E)(listed);
            else if (step.dryRun)
                (0,_result_js__WEBPACK_IMPORTED_MODULE_13__/* .dryRunOf */ .md)(listed, caller);
            else if ((0,_drive_js__WEBPACK_IMPORTED_MODULE_9__/* .plan */ .e)(listed, caller)) {
                // The list may be minutes old, and an earlier request of this sweep may have changed the facts.
                session = (await _session_js__WEBPACK_IMPORTED_MODULE_14__/* .RequestSession */ .e.open(step, number)) ?? listed;
                if (session !== listed)
                    await (0,_drive_js__WEBPACK_IMPORTED_MODULE_9__/* .drive */ .r)(session, caller);
            }
        });
        // A re-run reports again what its first attempt decided. A failure may have come after one stage was done.
        if (!step.dryRun)
            decided.push(...(0,_result_js__WEBPACK_IMPORTED_MODULE_13__/* .answerFor */ .u3)(session, caller).decided.map((decision) => ({ ...session.request, decision })));
    }
    // A failed step would stop the jobs that deploy what it did decide.
    const [fatal] = decided.length === 0 ? failures : [];
    if (!fatal)
        for (const { message } of failures)
            step.log.warning(message);
    return {
        status: fatal ? 'error' : step.dryRun ? 'skipped' : 'swept',
        reason: fatal?.reason ?? (step.dryRun ? 'dry_run' : decided.length > 0 ? 'decided_some' : 'decided_none'),
        summary: (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)(`Looked at ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(sessions.length, 'request')}, and made ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(decided.length, 'decision')}.`, decided
            .map(({ thread, state, decision }) => `- #${thread.number}: ${(0,_approval_text_verdicts_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictText */ .nt)(state.terms, decision)}`)
            .join('\n')),
        outputs: {
            decisions: JSON.stringify(decided.map(({ thread, state, decision }) => (0,_approval_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .M)(thread, state, decision))),
        },
        failure: fatal && failures.map(({ message }) => message).join('\n'),
    };
};
const RECENTLY_CLOSED = 20;
/** Those labelled pending, and among the issues that changed last, those that have no state label at all. */
async function openAll(step, named, isolated) {
    const { github, run } = step;
    const rerun = run.attempt > 1;
    const found = await (0,_github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .ask */ .kA)(github, {
        viewer: _github_lookup_js__WEBPACK_IMPORTED_MODULE_4__/* .viewer */ .lJ,
        labels: (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .labelsLookup */ .w9)(run.repo, _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .STATE_LABELS */ .In),
        pending: (0,_github_issue_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .filteredNumbersLookup */ .ix)(github, run.repo, { label: (0,_approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .labelFor */ .gt)('pending') }),
        recent: (0,_github_issue_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .changedLookup */ .$V)(run.repo, { openOnly: !rerun }, rerun ? 100 : 50),
        recentlyClosed: (0,_github_issue_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .changedLookup */ .$V)(run.repo, {}, RECENTLY_CLOSED),
    }, { to: 'list the open requests' });
    const context = { trust: step.trust(found.viewer), labels: found.labels };
    const unlabelled = (0,_find_js__WEBPACK_IMPORTED_MODULE_12__/* .candidates */ .Xi)([...found.recent, ...found.recentlyClosed], context.trust, (terms, { labels }) => rerun || !((0,_approval_terms_js__WEBPACK_IMPORTED_MODULE_15__/* .isPlaceholder */ .wK)(terms) || labels.some((name) => _approval_sync_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .STATE_LABELS */ .In.includes(name))));
    const requests = [];
    for (const thread of await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .readThreads */ ._f)(github, run.repo, [...found.pending, ...unlabelled]))
        await isolated(thread.number, async () => {
            const loaded = await (0,_find_js__WEBPACK_IMPORTED_MODULE_12__/* .requestIn */ .zT)(step, thread, context.trust);
            if (loaded && !(await (0,_caller_js__WEBPACK_IMPORTED_MODULE_8__/* .differenceFrom */ .mX)(step, loaded.state.terms, named)))
                requests.push(loaded);
        });
    const subThreads = await (0,_github_thread_js__WEBPACK_IMPORTED_MODULE_5__/* .readThreads */ ._f)(github, run.repo, requests.flatMap(_find_js__WEBPACK_IMPORTED_MODULE_12__/* .subIssuesOf */ .S8));
    const cases = requests.map((loaded) => ({
        loaded,
        request: (0,_session_js__WEBPACK_IMPORTED_MODULE_14__/* .snapshotOf */ .N)(step, loaded, context, subThreads),
    }));
    const finder = new _facts_js__WEBPACK_IMPORTED_MODULE_11__/* .FactFinder */ .V(step, context.trust);
    const shared = await finder.find(cases.map(({ request }) => request)).catch((error) => {
        // GitHub may refuse what one request's guard needs. Each request is then looked up by itself, so that only that one fails.
        if (error instanceof _text_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .H && ['missing_permission', 'state_unverified'].includes(error.reason))
            return undefined;
        throw error;
    });
    const sessions = [];
    for (const { loaded, request } of cases) {
        const open = async () => new _session_js__WEBPACK_IMPORTED_MODULE_14__/* .RequestSession */ .e(step, (0,_facts_js__WEBPACK_IMPORTED_MODULE_11__/* .withFacts */ .Q)(request, shared ?? (await finder.find([request]))), loaded.duplicateOf);
        sessions.push(...(await isolated(loaded.thread.number, open)));
    }
    return sessions.sort((a, b) => a.request.thread.number - b.request.thread.number);
}


/***/ })

};
