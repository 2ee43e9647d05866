export const id = 390;
export const ids = [390];
export const modules = {

/***/ 6390:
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
// EXTERNAL MODULE: ./src/approval/state.ts
var approval_state = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/approval/judge.ts + 1 modules
var judge = __webpack_require__(654);
// EXTERNAL MODULE: ./src/approval/sync-issue.ts
var sync_issue = __webpack_require__(46);
;// CONCATENATED MODULE: ./src/approval/closing.ts





/** Whether `on_closed` is due: the first thing that happened after the decision is a close by someone entitled to it. */
function isClosedByHand(request) {
    const { state, thread } = request;
    const stage = (0,approval_state/* currentStage */.aY)(state);
    const decision = state.decisions[stage];
    const { deleteTag, comment } = state.terms.onClosed;
    if (!decision || !(0,approval_state/* isOver */.PU)(state) || state.closed || (!deleteTag && comment === undefined))
        return false;
    const [event, ...later] = (0,sync_issue/* eventsAfter */.qV)(thread, decision);
    if (event?.kind !== 'close' || event.indirect || !event.actor || later.length > 0)
        return false;
    // With a person's token, Docket's own close looks like that person's.
    const byDocket = (0,state_thread/* isBot */.w2)(event.actor) || (0,trust/* trusts */.i)(request.trust, event.actor);
    return !byDocket && new judge/* Judge */.Ih(request, stage).mayClose(event.actor);
}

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
// EXTERNAL MODULE: ./src/state/marks.ts
var marks = __webpack_require__(8839);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/actions/step.ts + 5 modules
var actions_step = __webpack_require__(5999);
// EXTERNAL MODULE: ./src/actions/approval/caller.ts
var approval_caller = __webpack_require__(2128);
// EXTERNAL MODULE: ./src/actions/approval/drive.ts
var drive = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/actions/approval/duplicate.ts
var duplicate = __webpack_require__(2834);
// EXTERNAL MODULE: ./src/actions/approval/find.ts
var find = __webpack_require__(6788);
// EXTERNAL MODULE: ./src/approval/identity.ts
var identity = __webpack_require__(2641);
// EXTERNAL MODULE: ./src/approval/outputs.ts
var outputs = __webpack_require__(5705);
// EXTERNAL MODULE: ./src/approval/terms.ts
var approval_terms = __webpack_require__(912);
// EXTERNAL MODULE: ./src/github/issue-index.ts
var issue_index = __webpack_require__(1889);
// EXTERNAL MODULE: ./src/github/issue-lists.ts
var issue_lists = __webpack_require__(8292);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(5039);
// EXTERNAL MODULE: ./src/text/time.ts
var time = __webpack_require__(7466);
// EXTERNAL MODULE: ./src/actions/approval/end-request.ts
var end_request = __webpack_require__(602);
// EXTERNAL MODULE: ./src/actions/approval/result.ts + 1 modules
var approval_result = __webpack_require__(4373);
// EXTERNAL MODULE: ./src/actions/approval/session.ts
var approval_session = __webpack_require__(295);
;// CONCATENATED MODULE: ./src/actions/approval/pull-closed.ts














/** Cancels the requests that a pull request made, once it is closed without being merged. */
async function cancelForPull(step, pull, named) {
    const { github, run } = step;
    const lookups = {
        viewer: lookup/* viewer */.lJ,
        listing: (0,issues/* listingLookup */.du)(run.repo, 20),
        pending: (0,issue_lists/* filteredLookup */.Oq)(github, run.repo, { label: (0,sync_issue/* labelFor */.gt)('pending') }),
    };
    const found = await (0,lookup/* ask */.kA)(github, lookups, { to: 'list the pending requests' });
    const index = new issue_index/* IssueIndex */.O(github, run.repo, found.listing);
    await index.catchUp();
    const at = pull.closed_at ?? (0,time/* isoTime */.Ly)(step.clock.now());
    // A request from after the close is that of a pull request which has been reopened since.
    const older = [...found.pending, ...index.summaries].filter((issue) => issue.at <= at);
    const fits = (terms) => terms.pull?.number === pull.number && !(0,identity/* mismatch */.J4)(terms, named);
    const trust = step.trust(found.viewer);
    const likely = (0,find/* candidates */.Xi)(older, trust, (terms) => (0,approval_terms/* isPlaceholder */.wK)(terms) || fits(terms));
    const numbers = await (0,find/* worthOpening */.lU)(step, likely, trust, ({ terms }) => fits(terms));
    const results = [];
    const entries = [];
    const planned = [];
    for (const number of numbers.reverse()) {
        const session = await approval_session/* RequestSession */.e.open(step, number);
        if (!session || session.duplicateOf !== undefined || !fits(session.request.state.terms))
            continue;
        if (step.dryRun) {
            if (session.progress.outcome === 'pending')
                planned.push(`cancel #${number}`);
            continue;
        }
        const answer = (0,approval_result/* answerFor */.u3)(session, await (0,end_request/* endRequest */.D)(session, 'close', { kind: 'pull-closed', at }));
        entries.push(...answer.decided.map((decision) => (0,outputs/* entryOf */.M)(session.request.thread, session.request.state, decision)));
        if (answer.decided.length > 0)
            results.push((0,approval_result/* resultOf */.Bg)(session, answer));
    }
    if (step.dryRun)
        return (0,approval_result/* dryRun */.PA)(step, planned);
    const last = results.at(-1) ?? (0,actions_step/* skipped */.h)('other_event', `#${pull.number} has no pending request.`);
    return { ...last, outputs: { ...last.outputs, decisions: JSON.stringify(entries) } };
}

;// CONCATENATED MODULE: ./src/actions/approval/close-issue.ts
















const closeIssue = async (step) => (0,approval_result/* failUnlessApproved */.yI)(step, await process(step));
async function process(step) {
    const { inputs, run } = step;
    const { issue, pull_request: pull, sender } = run.payload;
    const named = await (0,approval_caller/* namedBy */.T)(step);
    const action = (inputs.text('issue_action') ??
        inputs.text('event_action') ??
        run.payload.action ??
        'closed').toLowerCase();
    const number = inputs.integer('issue_number') ?? issue?.number;
    if (number === undefined && pull && action === 'closed' && !pull.merged)
        return cancelForPull(step, pull, named);
    if (number === undefined || (action !== 'closed' && action !== 'reopened'))
        return (0,actions_step/* skipped */.h)('other_event', 'This event closes or reopens no issue.', { decisions: '[]' });
    const found = await (0,find/* findRequest */.Rh)(step, number);
    if (!found)
        return (0,approval_result/* notARequest */.Eg)(number);
    const other = await (0,approval_caller/* leftToAnother */.Qb)(step, found.loaded, named);
    if (other)
        return other;
    const session = await approval_session/* RequestSession */.e.of(step, found.loaded, {
        ...found.context,
        triggeringClose: { issue: number, by: sender?.id },
    });
    const result = await (session.duplicateOf === undefined ? handle(session, named) : (0,duplicate/* closeDuplicate */.E)(session));
    const parent = session.request.thread.number;
    return parent === number
        ? result
        : { ...result, outputs: { ...result.outputs, parent_issue_number: parent } };
}
async function handle(session, named) {
    const { step } = session;
    const caller = (0,approval_caller/* callerOf */.$U)(session, 'close', named);
    const isDue = () => caller.stages.includes(session.progress.stage) && isClosedByHand(session.request);
    if (step.dryRun)
        return isDue() ? (0,approval_result/* dryRun */.PA)(step, ['run on_closed']) : (0,approval_result/* dryRunOf */.md)(session, caller);
    await (0,drive/* drive */.r)(session, caller);
    if (isDue()) {
        await runOnClosed(session);
        await (0,drive/* drive */.r)(session, caller);
    }
    const { closed } = session.request.state;
    if (closed?.job !== step.run.job)
        return (0,approval_result/* resultOf */.Bg)(session, (0,approval_result/* answerFor */.u3)(session, caller));
    const { deletedTag } = closed;
    const said = {
        status: deletedTag ? 'tag_deleted' : 'skipped',
        reason: 'closed_after_decision',
        decided: [],
    };
    const result = (0,approval_result/* resultOf */.Bg)(session, said, deletedTag ? `The tag ${(0,markdown/* code */.aY)(deletedTag)} is deleted.` : '');
    return { ...result, outputs: { ...result.outputs, tag_deleted: deletedTag } };
}
/** Only a tag that Docket made for this request is deleted, never one that it found or that has been replaced. */
async function runOnClosed(session) {
    const { github, run } = session.step;
    const { state, thread } = session.request;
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
        ? (0,notices/* noticeText */.ut)('on_closed.comment', comment, (0,notices/* templateContextOf */.Rv)(session.request, last))
        : deletedTag && `Deleted the tag ${(0,markdown/* code */.aY)(deletedTag)}.`);
    await session.apply(({ trust, thread }) => text.trim() ? (0,marks/* postOnce */.yn)(trust, thread, 'notice', 'closed', () => text) : []);
    session.remember({ ...session.request.state, closed: { job: run.job, deletedTag } });
}


/***/ }),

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

/***/ 602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ endRequest)
/* harmony export */ });
/* harmony import */ var _approval_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4246);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2128);
/* harmony import */ var _drive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);



/** Ends a request for a reason of Docket's own that arose at the time `at`. `isTooLate` says whether earlier votes stand. */
async function endRequest(session, role, { kind, at, note }) {
    const caller = (0,_caller_js__WEBPACK_IMPORTED_MODULE_1__/* .callerOf */ .$U)(session, role);
    const { state } = session.request;
    if (!(0,_approval_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isOver */ .PU)(state))
        session.remember((0,_approval_state_js__WEBPACK_IMPORTED_MODULE_0__/* .withOwnEnding */ .M7)(state, kind, at, note));
    await (0,_drive_js__WEBPACK_IMPORTED_MODULE_2__/* .drive */ .r)(session, caller);
    return caller;
}


/***/ })

};
