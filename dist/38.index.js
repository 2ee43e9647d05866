export const id = 38;
export const ids = [38];
export const modules = {

/***/ 5038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   octokitFor: () => (/* binding */ octokitFor),
/* harmony export */   overNetwork: () => (/* binding */ overNetwork)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1845);
/* harmony import */ var _http_time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3689);
/* harmony import */ var _text_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7466);



const octokitFor = (token, baseUrl, fetch = overNetwork(baseUrl)) => new _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq((0,_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .getOctokitOptions */ .EG)(token, { baseUrl, userAgent: 'docket', request: { fetch } }));
/** Reads each body within the time limit, since Octokit takes one that stalls or breaks off for an empty one. */
function overNetwork(apiUrl, ms = _text_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY) {
    return async (address, request) => {
        const send = await fetchFor(apiUrl);
        return (0,_http_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withTimeLimit */ .B)(ms, async (signal) => {
            const response = await send(address, { ...request, signal });
            const { url, status, headers } = response;
            const bytes = await response.arrayBuffer();
            const text = () => Promise.resolve(Buffer.from(bytes).toString());
            return { url, status, headers, text, arrayBuffer: () => Promise.resolve(bytes) };
        });
    };
}
/**
 * The library chooses its proxy once, for the process's GITHUB_API_URL. The `docket` command may talk to another
 * address, such as the sandbox's, which that proxy must not get.
 */
async function fetchFor(apiUrl) {
    const own = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request?.fetch;
    if (apiUrl === _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.baseUrl)
        return own;
    const { getProxyUrl } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 4942));
    return getProxyUrl(apiUrl) === getProxyUrl(_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.baseUrl ?? apiUrl) ? own : fetch;
}


/***/ }),

/***/ 3689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withTimeLimit)
/* harmony export */ });
/** Fails when the time is up, even if the work does not hear the signal, as a request that waits for its proxy does not. */
async function withTimeLimit(ms, work) {
    const controller = new AbortController();
    let timer;
    const late = new Promise((_, reject) => {
        timer = setTimeout(() => {
            reject(new Error('no answer came in time'));
            controller.abort();
        }, ms);
    });
    try {
        return await Promise.race([work(controller.signal), late]);
    }
    finally {
        clearTimeout(timer);
    }
}


/***/ })

};
