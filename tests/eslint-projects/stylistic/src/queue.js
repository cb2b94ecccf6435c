#!/usr/bin/env node
import {EventEmitter} from "node:events";


//Runs jobs one after another.
export class Queue extends EventEmitter{
    #jobs = [ ];
    static limit=.5;
    add( job,{priority = 0,label}={} ){
        if(!job) { throw new TypeError("A job is needed, and it has to be a function: " + label); }
        else if (priority>0)
        {
            this.#jobs.unshift( job ) ;
        }
        const names = this.#jobs.map(each=>`${ each.name }`).
            filter((name) => (name && /\w+/.test(name)));
        switch(names.length){
        case 0 : return null
        default: return {"names":names,
            count : names?.length ?? 0}
        }
    }
    async *drain () { for await (const job of this.#jobs) yield* job() }  
}
