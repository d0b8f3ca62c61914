/** A name without what differs between naming conventions. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** What APIs call the inputs that choose a page, as plain names. */
export const inputNames = {
  page: /^((pagination|paging|pageable)?page(number|num|no|nr|index|idx)?|current(page)?)$/,
  offset: /^((pagination|paging|page)?(offset|start)|skip(count)?|start(at|index|row|position)|firstresult|from)$/,
  /** An offset by such a name counts from 0. */
  skip: /offset$|^skip|^startat$|^firstresult$|^from$|^paginationstart$/,
  /** These are more often a time than a position. */
  vagueOffset: /^(start(at)?|from)$/,
  cursor:
    /^(page|next|nextpage|start|starting|pagination|paging|pagination(next)?|(xms)?continuation|skip|after)?(cursor|token|marker)$|^(page|next|nextpage|nextpageid|(xms)?continuation|continue|offset|bookmark|scrollid|cursormark|position|pagination(key|id)|nextpagepointer|pagekey|startkey|exclusivestart.+)$/,
  after: /^(page|starting|start)?after(id)?$/,
  before: /^(page|ending|end)?before(id)?$/,
  size: /^(pagination|paging|page)?(limit|size|pagesize)$|^(count|take|top|rows|(items|results)?perpage|pagelen(gth)?|max(results?|items|records|pagesize|resultcount|count)?)$/,
  vagueSize: /^(max|top|count|size)$/,
  /** These keep their meaning at the end of a longer name, as in `searchCriteria[currentPage]`. */
  lastWord: /[.[](page|current_?page|page_?(?:number|size)|skip|offset|limit)\]?$/i,
  /** The objects in which inputs for paging stand. */
  holder: /^(page|paging|pagination|pageable|pager|page(request|info|params|options)|(list|query)?options|cursor)$/,
};

/** What APIs call the fields of a page, as plain names. */
export const fieldNames = {
  holder:
    /^(data|results?|resultinfo|response|payload|embedded|links?|cursors?|next(page)?|(response)?meta(data)?|pag(e|es|er|ing|ination|einfo|inginfo|edetails|inationinfo|inator))$/,
  items: /^(data|items|results?|values?|records|entries|content|list|rows|hits|elements|resources|objects|response)$/,
  notItems:
    /^(errors|errormessages|warnings|links?|included|facets|sort|unreachables?|unreachablelocations|failures|schemas)$/,
  /** A list by such a name is the items only if there is no other. */
  leftovers: /^(order|.*metadata|(related|failed|unprocessed|missing|invalid).*)$/,
  nextCursor:
    /^next(page|continuation|pagination)?(cursor|token|marker|cursormark|key|id)$|^(endcursor|cursornext|continuation(token)?)$/,
  nextNumber: { page: /^next(page(number|num|no|index)?)?$/, offset: /^next(offset|start|startindex|skip)?$/ },
  nextUrl: /^(odata)?next(page|results|records)?(url|uri|link|href)$/,
  /** These hold a URL in one API and a cursor in another. */
  next: /^next(page)?$/,
  href: /^(href|url|uri|link)$/,
  hasMore:
    /^(has(more|next)(pages?|results|items|data|records)?|more(results|items|available)?(available)?|istruncated)$/,
  isLast: /^(last|islast(page)?|lastpage)$/,
  current: {
    page: /^(page(number|num|no|index)?|currentpage(number)?|current)$/,
    offset: /^(offset|skip|start(at|index)?)$/,
  },
  pageSize: /^(pagesize|(items|results)?perpage|limit|pagelen)$/,
  total:
    /^(total(count|items?|itemcount|results?|resultcount|records?|recordcount|elements|entries|size|rows|hits|docs)?|itemstotal|numfound)$/,
  totalPages: /^(totalpages?|totalpagecount|pagecount|pages|lastpage|num(berof)?pages|nbpages|pagestotal)$/,
};

/** What APIs call a header that holds the next value of the parameter. */
export const nextHeaderName = /^x?(mscontinuation|continuation(token)?|next(page)?(cursor|token)?|opcnextpage)$/;

/** A part of each name above that can start a search: of an input, and of a field at the top of a reply with a next URL. */
export const hints = {
  input:
    /pag|current|offset|start|skip|first|from|cursor|token|marker|next|continu|bookmark|scroll|position|after|options/i,
  field: /next|^[_@]?(link|pag|meta|cursor|data$|result|response|payload|embedded)/i,
};
