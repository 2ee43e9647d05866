export const id = 133;
export const ids = [133];
export const modules = {

/***/ 9133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   libraryKey: () => (/* binding */ libraryKey)
/* harmony export */ });
/* harmony import */ var _github_issue_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);

/**
 * The key that @github/issue-parser makes of a label, which existing workflows rely on. Pass it only a form's labels,
 * because an issue author's text can stall the library.
 */
const libraryKey = (label) => Object.keys((0,_github_issue_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseIssue */ .Zp)(`### ${label}\n\nanswer`, undefined, { slugify: true })).join('');


/***/ })

};
