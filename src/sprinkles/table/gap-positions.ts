/** The last rendered position that has a gap class of its own: twelve gaps, before children 2 to 13. */
export const lastGapPosition = 13;

/** Elements that draw nothing. They take no place in a spacing array. */
export const placelessTags = ['style', 'script', 'template', 'link', 'meta', 'title', 'noscript', 'datalist'];
