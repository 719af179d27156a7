import { FONTS_FILE } from "../../lib/publish";

/**
 * Runs before the first paint. It marks that scripts run, unless one fails to load; holds back a page whose address
 * names a scenario until that scenario is drawn; strips an embedded page to its figure; and keeps Back from Next's
 * router, which would reload, as it would crash on a path that starts with two slashes. A page that is held back needs its scripts before its fonts. Any other needs the fonts
 * first, and the empty script makes the parser, and so the other scripts, wait for them.
 */
export const EARLY_SCRIPT = `(()=>{
const root=document.documentElement,keys=location.search+(location.hash.includes("=")?location.hash:"");
root.classList.add("scripted");
if(location.host&&location.pathname.startsWith("//"))history.replaceState(null,"",location.href.replace(/(\\w)\\/\\/+/,"$1/"));
addEventListener("error",({target})=>{if(target.src&&!root.classList.contains("ready"))root.classList.remove("scripted","pending")},true);
const fonts='<link rel="stylesheet" href="${FONTS_FILE}">';
if(keys){root.classList.add("pending");addEventListener("load",()=>document.head.insertAdjacentHTML("beforeend",fonts))}
else document.write(fonts+"<script> </script>");
const id=[...keys.matchAll(/[?&#]embed=([a-z][a-z-]*)(?=$|[?&#])/g)].pop()?.[1];
if(id){
const style=document.createElement("style"),figure="figure#"+id,page=".scripted body:has("+figure+") ";
style.textContent=page+":not(:has("+figure+"),"+figure+","+figure+" *){display:none!important}"+page+":has("+figure+"){display:block!important;margin:0!important;padding:0!important;border:0!important;max-width:none!important}"+figure+"{--not-embedded:none;margin:0!important;padding:12px 16px;width:auto!important}";
document.head.append(style)}
addEventListener("popstate",event=>{event.stopImmediatePropagation();dispatchEvent(new Event("atlas:address"))},true)
})()`;
