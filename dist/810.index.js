export const id = 810;
export const ids = [810];
export const modules = {

/***/ 3429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ formThreadFields),
/* harmony export */   K: () => (/* binding */ formThreadOf),
/* harmony export */   formThreadLookup: () => (/* binding */ formThreadLookup)
/* harmony export */ });
/* harmony import */ var _text_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1697);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1422);
/* harmony import */ var _issue_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7423);
/* harmony import */ var _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3191);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(703);





const LABEL_EVENT = `{ label { name } actor ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .ACTOR */ .W1} }`;
const labelEventsField = (cursor) => `labelEvents: timelineItems(first: 100${(0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(cursor)}, itemTypes: [LABELED_EVENT, UNLABELED_EVENT]) {
    ${_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .PAGE_INFO */ .nW} nodes { ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT} }
  }`;
/** `labels` are the names to look for in the repository. */
const formThreadFields = (labels) => `${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadFields */ .AT)(labels.length > 0 ? _thread_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_HISTORY */ .He : 1)} ${labelEventsField()} repository { id ${(0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelFields */ .Mj)(labels)} }`;
function formThreadLookup(github, repo, number, labels) {
    const lookup = (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLookup */ .q)(repo, number, formThreadFields(labels), (node) => formThreadOf(github, repo, node));
    return {
        ...lookup,
        async read(...answer) {
            const issue = await lookup.read(...answer);
            if (issue)
                return issue;
            throw new _text_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .H('issue_not_found', `#${number} is not an issue here. Check issue_number.`);
        },
    };
}
async function formThreadOf(github, repo, node) {
    const labelEvents = await (0,_issue_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .restOfList */ .y)(github, repo, node.number, node.labelEvents, labelEventsField);
    return {
        ...(await (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .threadOf */ .uu)(github, repo, node)),
        labelEvents: labelEvents.map(({ label, actor }) => ({ name: label.name, actor: (0,_graphql_js__WEBPACK_IMPORTED_MODULE_1__/* .personOf */ .Re)(actor) })),
        existing: (0,_thread_js__WEBPACK_IMPORTED_MODULE_4__/* .labelsIn */ .xS)(node.repository),
    };
}


/***/ })

};
