import { RuleTester } from "@polyglint/core/testing";
import { html } from "../../language.js";
import rule from "./lowercase.js";

const suggests = (code, ...outputs) => ({ code, errors: outputs.map((output) => ({ suggestions: [{ output }] })) });

new RuleTester({ language: html }).run("lowercase", rule, {
  valid: [
    { code: "<a .fooBar={{b}} {{C}}>", languageOptions: { templateSyntax: true } },
    "<a *ngIf=a [(ngModel)]=b (valueChange)=c [attr.viewBox]=d #nameBox let-rowData i18n-ariaLabel bind-tabIndex=e>",
    "<a :userId=a @userPicked=b v-model:firstName=c v-myDirective #rowActions x-on:myEvent=d>",
    "<a .innerHTML=a ?isOpen=b th:fieldName=c value.bindOnce=d>",
    "<svg:linearGradient/><asp:TextBox></asp:TextBox>",
    "<aÉ É=1>",
  ],
  invalid: [
    { code: "<DIV>a</Div>", errors: 1, output: "<div>a</div>" },
    { code: "<A HREF=a Data-b>", errors: 3, output: "<a href=a data-b>" },
    { code: "<svg VIEWBOX/>", errors: 1, output: "<svg viewBox/>" },
    { code: "<svg><CLIPPATH/></svg>", errors: 1, output: "<svg><clipPath/></svg>" },
    { code: "<!doctype html><Button onClick=a>", errors: 2, output: "<!doctype html><button onclick=a>" },
    suggests("<a viewBox>", "<a viewbox>"),
    suggests("<a routerLink=a>", "<a routerlink=a>"),
    suggests("<a onClick=a>", "<a onclick=a>"),
    suggests("<user-card Title=a>", "<user-card title=a>"),
    suggests("<Button Type=a>", "<button Type=a>", "<Button type=a>"),
    suggests("<P :a=b>", "<p :a=b>"),
    suggests("<div><linearGradient>", "<div><lineargradient>"),
    suggests("<!doctype html><input formControlName=a>", "<!doctype html><input formcontrolname=a>"),
    suggests("<!doctype html><Button @click=a>", "<!doctype html><button @click=a>"),
    suggests("<!doctype html><Menu><Card>", "<!doctype html><menu><Card>", "<!doctype html><Menu><card>"),
  ],
});
