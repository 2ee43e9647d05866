export const id = 754;
export const ids = [754];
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

/***/ 9754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   processComment: () => (/* binding */ processComment)
/* harmony export */ });
/* harmony import */ var _approval_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(802);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7466);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5999);
/* harmony import */ var _caller_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2128);
/* harmony import */ var _drive_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5799);
/* harmony import */ var _duplicate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2834);
/* harmony import */ var _find_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6788);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4373);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(295);










const processComment = async (step) => (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .failUnlessApproved */ .yI)(step, await process(step));
async function process(step) {
    const { issue } = step.run.payload;
    const named = await (0,_caller_js__WEBPACK_IMPORTED_MODULE_4__/* .namedBy */ .T)(step);
    const number = step.inputs.integer('issue_number') ?? issue?.number;
    if (number === undefined)
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .skipped */ .h)('other_event', 'This event has no issue.', { decisions: '[]' });
    if (issue?.pull_request && issue.number === number)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .notARequest */ .Eg)(number);
    const found = await (0,_find_js__WEBPACK_IMPORTED_MODULE_7__/* .findRequest */ .Rh)(step, number);
    if (!found)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .notARequest */ .Eg)(number);
    const other = await (0,_caller_js__WEBPACK_IMPORTED_MODULE_4__/* .leftToAnother */ .Qb)(step, found.loaded, named);
    if (other)
        return other;
    const session = await _session_js__WEBPACK_IMPORTED_MODULE_9__/* .RequestSession */ .e.of(step, found.loaded, {
        ...found.context,
        triggeringComment: triggeringCommentOf(step),
    });
    if (session.duplicateOf !== undefined)
        return (0,_duplicate_js__WEBPACK_IMPORTED_MODULE_6__/* .closeDuplicate */ .E)(session);
    for (let pause = 1; pause <= 2 && missesVote(session); pause++) {
        await step.clock.sleep(pause * _text_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2);
        await session.reload();
    }
    const caller = (0,_caller_js__WEBPACK_IMPORTED_MODULE_4__/* .callerOf */ .$U)(session, 'comment', named);
    if (step.dryRun)
        return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .dryRunOf */ .md)(session, caller);
    await (0,_drive_js__WEBPACK_IMPORTED_MODULE_5__/* .drive */ .r)(session, caller);
    return (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .resultOf */ .Bg)(session, (0,_result_js__WEBPACK_IMPORTED_MODULE_8__/* .answerFor */ .u3)(session, caller));
}
/** Only a new comment. An edit or a deletion is never a vote. */
function triggeringCommentOf({ run: { event, payload } }) {
    const { action, comment, issue } = payload;
    if (event !== 'issue_comment' || action !== 'created' || !comment || !issue)
        return undefined;
    const { id, node_id: nodeId, body, user, created_at: at } = comment;
    const author = user && { login: user.login, id: user.id };
    return { kind: 'comment', id, nodeId, author, at, body: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .withLf */ .$)(body), reacted: [], issue: issue.number };
}
/** Whether the thread lacks the vote that started the run. A read can lag, or the comment may be deleted. */
function missesVote({ request, progress }) {
    const { triggeringComment: comment, thread, subThreads, state } = request;
    const where = [thread, ...subThreads.values()].find(({ number }) => number === comment?.issue);
    if (!comment || !where || progress.verdict || !(0,_approval_command_js__WEBPACK_IMPORTED_MODULE_0__/* .commandOf */ .N)(comment.body, state.terms.voting))
        return false;
    return !where.log.some(({ id }) => typeof id === 'number' && id >= comment.id);
}


/***/ })

};
