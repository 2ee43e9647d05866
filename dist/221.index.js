export const id = 221;
export const ids = [221];
export const modules = {

/***/ 5221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readInHalves: () => (/* binding */ readInHalves)
});

// EXTERNAL MODULE: ./src/github/errors.ts
var errors = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/github/graphql.ts
var graphql = __webpack_require__(1422);
// EXTERNAL MODULE: ./node_modules/graphql/language/index.js
var language = __webpack_require__(68);
;// CONCATENATED MODULE: ./src/github/query-parts.ts

/** Takes a query apart. A field is named by its path: the keys that lead to it in the answer, joined by dots. */
/** Fields whose own fields are separate things. Those of an issue are not: its body must fit its edit history. */
const CONTAINERS = new Set(['repository', 'organization']);
/** Fields that answer with a list, below which a path does not lead to one place. */
const LISTS = new Set(['nodes', 'edges', 'reactionGroups', 'entries']);
const keyOf = ({ alias, name }) => (alias ?? name).value;
/** `change` returns a field's replacement, null to drop it, false to keep it, or nothing to go into it. */
const edit = (query, change) => (0,language/* visit */.YR)(withoutFragments((0,language/* parse */.qg)(query, { noLocation: true })), {
    Field(field, _key, _parent, _path, ancestors) {
        const outer = ancestors.filter((node) => node.kind === language/* Kind */.b8.FIELD);
        return change(field, [...outer, field].map(keyOf).join('.'));
    },
    InlineFragment: { leave: ({ selectionSet }) => (selectionSet.selections.length > 0 ? undefined : null) },
});
const withoutFragments = (document) => (0,language/* visit */.YR)(document, {
    FragmentDefinition: () => null,
    FragmentSpread({ name }) {
        const { typeCondition, selectionSet } = document.definitions.find((node) => node.kind === language/* Kind */.b8.FRAGMENT_DEFINITION && node.name.value === name.value);
        return { kind: language/* Kind */.b8.INLINE_FRAGMENT, typeCondition, selectionSet };
    },
});
/** GitHub refuses a query that declares a variable and does not use it. */
function textOf(document) {
    const used = new Set();
    (0,language/* visit */.YR)(document, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
    const text = (0,language/* print */.yy)((0,language/* visit */.YR)(document, { VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? false : null) }));
    return text.startsWith('{') ? `query ${text}` : text;
}
/** The fields that can be asked for apart from each other, in the query's order. */
function separateFields(query) {
    const paths = new Set();
    edit(query, ({ name }, path) => {
        if (CONTAINERS.has(name.value) && !path.includes('.'))
            return undefined;
        paths.add(path);
        return false;
    });
    return [...paths];
}
const withOnly = (query, paths) => textOf(edit(query, (_, path) => {
    if (paths.includes(path))
        return false;
    return paths.some((kept) => kept.startsWith(`${path}.`)) ? undefined : null;
}));
/** The pages that the query asks for, but for those inside a list of several things. */
function pagesOf(query) {
    const pages = new Map();
    edit(query, (field, path) => {
        for (const { name, value } of field.arguments ?? []) {
            if ((name.value === 'first' || name.value === 'last') && value.kind === language/* Kind */.b8.INT)
                pages.set(path, { path, end: name.value, size: Number(value.value) });
        }
        if (field.name.value === 'nodes' && pages.get(path.replace(/\.\w+$/, ''))?.size === 1)
            return undefined;
        return LISTS.has(field.name.value) ? false : undefined;
    });
    return [...pages.values()];
}
/** The query with these pages in place of its own. It also asks where each ends, and which node it is in. */
const withPages = (query, pages) => textOf(edit(query, (field, path) => {
    const page = pages.find((page) => page.path === path);
    if (page)
        return resized(field, page);
    const holdsPage = field.name.value === 'nodes' && pages.some((page) => page.path.startsWith(`${path}.`));
    return holdsPage ? extended(field, '{ ... on Node { id } }') : undefined;
}));
function resized(field, { end, size, cursor }) {
    const start = cursor ? `${end === 'first' ? 'after' : 'before'}: ${JSON.stringify(cursor)}` : '';
    const ends = end === 'first' ? 'hasNextPage endCursor' : 'hasPreviousPage startCursor';
    return extended(field, `(${end}: ${size} ${start}) { pageInfo { ${ends} } }`);
}
/** The field with more arguments and selections, given as they would follow its name. */
function extended(field, more) {
    const [model] = (0,language/* parse */.qg)(`{ it ${more} }`).definitions;
    const [{ arguments: given = [], selectionSet }] = model.selectionSet
        .selections;
    const kept = field.arguments?.filter(({ name }) => !given.some((other) => other.name.value === name.value));
    const selections = [field.selectionSet, selectionSet].flatMap((set) => set?.selections ?? []);
    return {
        ...field,
        arguments: [...given, ...(kept ?? [])],
        selectionSet: { kind: language/* Kind */.b8.SELECTION_SET, selections },
    };
}

;// CONCATENATED MODULE: ./src/github/halve-query.ts



const DIRECTIONS = {
    first: { more: 'hasNextPage', cursor: 'endCursor' },
    last: { more: 'hasPreviousPage', cursor: 'startCursor' },
};
const longPages = (query) => pagesOf(query).filter(({ size }) => size > 1);
const isDivisible = (query) => separateFields(query).length > 1 || longPages(query).length > 0;
/**
 * The whole answer to a query that was too heavy, put together from lighter ones. They are sent one after another,
 * so what the query asked for first is still read first. One that cannot be made lighter fails as any read does.
 */
function readInHalves(query, send) {
    const fields = separateFields(query);
    if (fields.length > 1)
        return byFields(query, fields, send);
    const pages = longPages(query);
    return pages.length > 0 ? byPages(query, pages, send) : send(query, false);
}
const read = (query, send) => send(query, isDivisible(query)).catch((error) => {
    if ((0,errors/* hasRemedy */.F5)(error, 'halve') && isDivisible(query))
        return readInHalves(query, send);
    throw error;
});
async function byFields(query, fields, send) {
    const half = Math.ceil(fields.length / 2);
    const { data, errors } = await read(withOnly(query, fields.slice(0, half)), send);
    const rest = await read(withOnly(query, fields.slice(half)), send);
    for (const [key, value] of Object.entries(rest.data))
        data[key] = key in data ? data[key] && value && { ...data[key], ...value } : value;
    return { data, errors: [...errors, ...rest.errors] };
}
/** Reads the one thing with half of each of its pages, and then the other half of those that go on. */
async function byPages(query, pages, send) {
    const halves = pages.map((page) => ({ ...page, size: Math.ceil(page.size / 2) }));
    const { data, errors } = await read(withPages(query, halves), send);
    const all = [...errors];
    for (const { path, end, size } of pages) {
        const { more, cursor } = DIRECTIONS[end];
        const { page, within } = pageAt(data, path);
        if (!page?.pageInfo[more])
            continue;
        const from = page.pageInfo[cursor];
        if (typeof from !== 'string')
            throw (0,graphql/* cutShort */.VV)();
        const other = { path, end, size: Math.floor(size / 2), cursor: from };
        const answer = await read(withPages(withOnly(query, [path]), [other]), send);
        const { page: rest, within: stillWithin } = pageAt(answer.data, path);
        if (!rest || stillWithin !== within)
            throw (0,graphql/* cutShort */.VV)();
        for (const list of ['nodes', 'edges'])
            page[list]?.[end === 'first' ? 'push' : 'unshift'](...(rest[list] ?? []));
        page.pageInfo = {
            ...page.pageInfo,
            [more]: rest.pageInfo[more],
            [cursor]: rest.pageInfo[cursor] ?? from,
        };
        all.push(...answer.errors);
    }
    return { data, errors: all };
}
/** `within` holds the id of each node on the way, since a list of one may have another node by the next request. */
function pageAt(data, path) {
    let [node, within] = [data, ''];
    for (const key of path.split('.')) {
        node = node?.[key];
        if (!Array.isArray(node))
            continue;
        if (node.length > 1)
            throw (0,graphql/* cutShort */.VV)();
        node = node[0];
        within += ` ${node?.id ?? ''}`;
    }
    return { page: node, within };
}


/***/ })

};
